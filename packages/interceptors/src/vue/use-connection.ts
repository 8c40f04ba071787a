import { computed, shallowRef, triggerRef, watch, type ComputedRef } from 'vue'
import { connectionOf, type ConnectionSource } from '../recovery/breaker/connection.ts'
import type { DestinationHealth, HealthState } from '../recovery/breaker/types.ts'
import { follow } from './follow.ts'

export interface ConnectionOptions {
  /**
   * A cheap read through the same client. It is made every two seconds while the state is not
   * `healthy`, so that an app which has stopped calling still learns that the server is back.
   */
  probe?: () => Promise<unknown>
}

export interface ConnectionRefs {
  /** The worst state. A part that fails while the rest of its origin answers is left out. */
  state: ComputedRef<HealthState>
  /** The time for a quiet "Reconnecting…": the server is failing, and nothing has failed for good yet. */
  isReconnecting: ComputedRef<boolean>
  /** How many calls are queued now. */
  waiting: ComputedRef<number>
  destinations: ComputedRef<DestinationHealth[]>
}

const probeEvery = 2000

/** Returns a function that stops it. One probe runs at a time. */
function keepProbing(probe: () => Promise<unknown>): () => void {
  let isStopped = false
  let timer = setTimeout(run, probeEvery)
  function run(): void {
    void Promise.allSettled([Promise.resolve().then(probe)]).then(() => {
      if (!isStopped) timer = setTimeout(run, probeEvery)
    })
  }
  return () => {
    isStopped = true
    clearTimeout(timer)
  }
}

/** Refs that follow the health of what a client talks to, as its calls find it. */
export function useConnection(
  source: ConnectionSource,
  options: ConnectionOptions = {},
): ConnectionRefs {
  const connection = shallowRef(connectionOf(source))
  follow(connection.value.subscribe, () => triggerRef(connection))
  const state = computed(() => connection.value.state)

  const { probe } = options
  if (probe) {
    watch(
      () => state.value !== 'healthy',
      (isTroubled, _, onCleanup) => {
        if (isTroubled) onCleanup(keepProbing(probe))
      },
      { immediate: true },
    )
  }
  return {
    state,
    isReconnecting: computed(() => state.value === 'recovering'),
    waiting: computed(() => connection.value.waiting),
    destinations: computed(() => connection.value.destinations),
  }
}
