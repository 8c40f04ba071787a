import { override, type Frame } from './frame.ts'

interface Timer {
  handler: TimerHandler
  args: unknown[]
  due: number
  /** Set for an interval. */
  period?: number
  /** The frame's own timers that stand for this one now. */
  armed: number[]
}

/**
 * Lets a frame's clock be moved on, so that a run need not sit through the shop's timeouts and
 * backoffs. Between moves it runs as usual. Returns the function that moves it.
 */
export function installClock(frame: Frame, ahead: number): (ms: number) => void {
  const setTimer = frame.setTimeout.bind(frame) as Window['setTimeout']
  const clearTimer = frame.clearTimeout.bind(frame) as Window['clearTimeout']
  const elapsed = frame.performance.now.bind(frame.performance)
  const timers = new Map<number, Timer>()
  let skipped = 0
  let lastId = 0
  const now = (): number => elapsed() + skipped

  function arm(id: number, timer: Timer): void {
    const wait = Math.max(0, Math.ceil(timer.due - now()))
    timer.armed.forEach((armed) => clearTimer(armed))
    // The handler is not wrapped, or what it throws would be reported to the visitor's page.
    timer.armed = [
      setTimer(timer.handler, wait, ...timer.args),
      setTimer(() => expire(id, timer), wait),
    ]
  }

  function expire(id: number, timer: Timer): void {
    if (timer.period === undefined) return void timers.delete(id)
    timer.due = now() + timer.period
    arm(id, timer)
  }

  function start(handler: TimerHandler, args: unknown[], ms: number, period?: number): number {
    const timer = { handler, args, due: now() + ms, period, armed: [] }
    timers.set(++lastId, timer)
    arm(lastId, timer)
    return lastId
  }

  function clear(id: number): void {
    timers.get(id)?.armed.forEach((armed) => clearTimer(armed))
    timers.delete(id)
  }

  override(frame, {
    setTimeout: (handler: TimerHandler, ms = 0, ...args: unknown[]) => start(handler, args, ms),
    setInterval: (handler: TimerHandler, ms = 0, ...args: unknown[]) =>
      start(handler, args, ms, ms),
    clearTimeout: clear,
    clearInterval: clear,
  })
  override(frame.performance, { now })
  override(frame.Date, { now: () => Date.now() + ahead + skipped })

  return (ms) => {
    // One that is due already may have fired, and must not be set again.
    const waiting = [...timers].filter(([, { due }]) => due > now())
    skipped += ms
    for (const [id, timer] of waiting.sort(([, a], [, b]) => a.due - b.due)) arm(id, timer)
  }
}
