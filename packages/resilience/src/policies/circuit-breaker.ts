import { systemClock, type ClockOption } from '../time/clock.ts'
import { CircuitOpenError, isLocal } from './errors.ts'
import { contain } from '../events/events.ts'
import { checkCount, checkNumber } from '../options.ts'
import { definePolicy, type Policy } from './policy.ts'
import { noop, onAbort } from '../time/signal.ts'
import { consecutiveFailures, type BreakerStrategy } from './breaker-strategy.ts'

export type CircuitState = 'closed' | 'open' | 'half-open' | 'isolated'

export interface CircuitEvent {
  type: 'state'
  state: CircuitState
  previous: CircuitState
}

export interface CircuitBreakerOptions extends ClockOption {
  /** Opens after this many failures in a row. Default: 15. */
  failures?: number
  /** Decides when to open, in place of `failures`. See `failureRate`. */
  strategy?: BreakerStrategy
  /** Stays open for between half of this many ms and all of it, at random. Default: 10 000. */
  openFor?: number
  /** The trial calls let through afterwards. All must succeed for it to close. Default: 1. */
  probes?: number
  /**
   * An error that is no failure counts as a success. Never asked about a cancellation or a local
   * refusal, which count as neither. Default: every other error is a failure.
   */
  isFailure?: (error: unknown) => boolean
  onEvent?: (event: CircuitEvent) => void
  /** Default: `Math.random`. */
  random?: () => number
}

export interface CircuitBreaker extends Policy {
  /** No timer runs, so `open` turns to `half-open` with the first call after the open time. */
  readonly state: CircuitState
  /** Refuses every call until `reset`. */
  isolate(): void
  /** Closes, and forgets past failures. */
  reset(): void
}

/** One stay in one state. A call that outlives its phase has no say in the next. */
interface Phase {
  state: CircuitState
  since: number
  duration: number
  admitted: number
  succeeded: number
  shouldOpen: ReturnType<BreakerStrategy>
}

/** Fails fast while a dependency keeps failing, and probes it before letting calls through again. */
export function circuitBreaker({
  failures = 15,
  strategy = consecutiveFailures(failures),
  openFor = 10_000,
  probes = 1,
  isFailure = () => true,
  onEvent,
  clock = systemClock,
  random = Math.random,
}: CircuitBreakerOptions = {}): CircuitBreaker {
  checkCount({ failures, probes })
  checkNumber({ openFor })
  const emit = contain(onEvent)
  const begin = (state: CircuitState): Phase => ({
    state,
    since: clock.now(),
    duration: state === 'open' ? (openFor * (1 + random())) / 2 : openFor,
    admitted: 0,
    succeeded: 0,
    shouldOpen: strategy(),
  })
  let phase = begin('closed')

  function enter(state: CircuitState): void {
    const previous = phase.state
    phase = begin(state)
    if (state !== previous) emit?.({ type: 'state', state, previous })
  }

  function admit(now: number): void {
    const { state, since, duration, admitted } = phase
    if (state === 'isolated') throw new CircuitOpenError()
    if (state === 'half-open' && admitted < probes) return
    // Probes that hang are replaced after `openFor`, and a clock that was set back ends the wait.
    if (now >= since && now < since + duration) throw new CircuitOpenError(since + duration - now)
    enter('half-open')
  }

  function record(own: Phase, failed: boolean, started: number): void {
    if (own !== phase) return
    if (own.state === 'closed') {
      if (own.shouldOpen(failed, started, clock.now())) enter('open')
    } else if (failed) enter('open')
    else {
      own.succeeded += 1
      if (own.succeeded >= probes) enter('closed')
    }
  }

  return {
    ...definePolicy(async (task, context) => {
      const { signal } = context
      const started = clock.now()
      if (phase.state !== 'closed') admit(started)
      const own = phase
      own.admitted++
      // A cancelled probe hands its place on at once, even when its task ignores the signal.
      const stopListening = own.state === 'closed' ? noop : onAbort(signal, () => own.admitted--)
      try {
        const result = await task(context)
        if (!signal.aborted) record(own, false, started)
        return result
      } catch (error) {
        if (signal.aborted) throw error
        if (isLocal(error)) own.admitted--
        else record(own, isFailure(error), started)
        throw error
      } finally {
        stopListening()
      }
    }),
    get state() {
      return phase.state
    },
    isolate: () => enter('isolated'),
    reset: () => enter('closed'),
  }
}
