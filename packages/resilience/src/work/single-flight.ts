import { contain } from '../events/events.ts'
import { completeContext, invoke, type Context, type Task } from '../policies/policy.ts'
import { onAbort } from '../time/signal.ts'

export interface SingleFlightOptions<Key = string> {
  /** Hears of each call that joins a flight under way. */
  onEvent?: (event: { type: 'join'; key: Key }) => void
}

export interface SingleFlight<Key = string> {
  /**
   * Runs `task`, or joins the run under way for `key`. A caller's abort rejects that caller alone.
   * The task's own signal aborts once every caller has left. All callers get the same value.
   */
  run<T>(key: Key, task: Task<T>, context?: Partial<Context>): Promise<T>
  /** Later callers start anew, for one key or for all. Those who already wait keep waiting. */
  forget(key?: Key): void
  /** The flights that can be joined. */
  readonly size: number
}

interface Flight {
  result: Promise<unknown>
  callers: number
  controller: AbortController | undefined
}

/** Turns identical calls in flight into one. */
export function singleFlight<Key = string>({
  onEvent,
}: SingleFlightOptions<Key> = {}): SingleFlight<Key> {
  const flights = new Map<Key, Flight>()
  const emit = contain(onEvent)

  function land(key: Key, flight: Flight): void {
    if (flights.get(key) === flight) flights.delete(key)
  }

  function start(key: Key, task: Task<unknown>, context?: Partial<Context>): Flight {
    // A first caller without a signal never leaves, so that flight needs no controller.
    const controller = context?.signal && new AbortController()
    // One caller's deadline must not bind the others.
    const shared = completeContext({ ...context, signal: controller?.signal, deadline: undefined })
    const flight: Flight = { result: invoke(task, shared), callers: 0, controller }
    const end = (): void => land(key, flight)
    flight.result.then(end, end)
    flights.set(key, flight)
    return flight
  }

  return {
    run<T>(key: Key, task: Task<T>, context?: Partial<Context>): Promise<T> {
      const signal = context?.signal
      if (signal?.aborted) return Promise.reject(signal.reason)
      const flight = flights.get(key) ?? start(key, task, context)
      flight.callers += 1
      if (flight.callers > 1) emit?.({ type: 'join', key })
      const result = flight.result as Promise<T>
      if (!signal) return result

      return new Promise((resolve, reject) => {
        const leave = (reason: unknown): void => {
          reject(reason)
          flight.callers -= 1
          if (flight.callers > 0) return
          land(key, flight)
          flight.controller?.abort(reason)
        }
        if (signal.aborted) return leave(signal.reason)
        const stopListening = onAbort(signal, leave)
        result.then(stopListening, stopListening)
        result.then(resolve, reject)
      })
    },
    forget(key) {
      if (key === undefined) flights.clear()
      else flights.delete(key)
    },
    get size() {
      return flights.size
    },
  }
}
