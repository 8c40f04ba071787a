import { systemClock, type Clock } from '@seawall/resilience'

/** For durations. The wall clock jumps when a laptop wakes, or when it is set. */
export const monotonicClock: Clock = {
  now: () => performance.now(),
  setTimer: (callback, ms) => systemClock.setTimer(callback, ms),
}

/** Milliseconds until the call's deadline. */
export const timeLeft = ({ deadlineAt }: { deadlineAt?: number }): number =>
  deadlineAt === undefined ? Infinity : deadlineAt - Date.now()
