import {
  circuitBreaker,
  type CircuitBreaker,
  type CircuitEvent,
  type CircuitState,
} from '@seawall/resilience'
import { notify } from '../../observing/notify.ts'
import type { DependencyHealth } from '../health/dependency.ts'

export interface Circuit extends CircuitBreaker {
  /** Tells the listener if the state has changed. */
  announce?: () => void
  /** The health record decides, so a call need not go through `run`. */
  readonly isBypassed?: boolean
}

/** A dependency's health in the shape of a breaker: `open` while it is down, and `half-open` during a probe. */
export function healthCircuit(
  find: () => DependencyHealth,
  onEvent: ((event: CircuitEvent) => void) | undefined,
): Circuit {
  // It never opens by itself, and is here for `isolate`.
  const manual = circuitBreaker({ failures: Infinity })
  let announced: CircuitState = 'closed'

  function currentState(): CircuitState {
    if (manual.state === 'isolated') return 'isolated'
    const down = find().records.find(({ phase }) => phase === 'down')
    if (!down) return 'closed'
    return down.room!.scout ? 'half-open' : 'open'
  }

  function announce(): void {
    const previous = announced
    announced = currentState()
    if (announced !== previous) notify(onEvent, { type: 'state', state: announced, previous })
  }

  return {
    run: (task, context) => manual.run(task, context),
    get state() {
      return currentState()
    },
    get isBypassed() {
      return manual.state !== 'isolated'
    },
    isolate() {
      manual.isolate()
      announce()
    },
    reset() {
      manual.reset()
      find().reset()
      announce()
    },
    announce: onEvent && announce,
  }
}
