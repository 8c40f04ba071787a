import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import { hasPage, listen, whenMounted } from '../page.ts'

/** What `useOutbox` reads of an outbox from `@seawall/resilience`. */
export interface OutboxSource<Item, State> {
  readonly owner: string | undefined
  readonly state: State
  pending(): Promise<Item[]>
  deadLetters(): Promise<Item[]>
  subscribe(listener: () => void): () => void
}

export interface OutboxRefs<Item, State> {
  /** The items that wait to be sent, in order. */
  pending: ComputedRef<Item[]>
  deadLetters: ComputedRef<Item[]>
  /** What this tab is doing: `idle`, `sending`, or `waiting` to try again. */
  state: ComputedRef<State>
  /** Why the items could not be read, if they could not. */
  error: ComputedRef<unknown>
}

interface Lists<Item> {
  pending: Item[]
  deadLetters: Item[]
  error?: unknown
}

/** The present user's items in an outbox, as refs that also follow other tabs. */
export function useOutbox<Item, State>(outbox: OutboxSource<Item, State>): OutboxRefs<Item, State> {
  const lists = shallowRef<Lists<Item>>({ pending: [], deadLetters: [] })
  const state: ShallowRef<State> = shallowRef(outbox.state)
  let owner = outbox.owner
  let isReading = false
  let isStale = false

  function followOwner(): void {
    if (outbox.owner === owner) return
    owner = outbox.owner
    lists.value = { pending: [], deadLetters: [] }
    isStale = true
  }

  async function read(): Promise<Lists<Item>> {
    try {
      const [pending, deadLetters] = await Promise.all([outbox.pending(), outbox.deadLetters()])
      return { pending, deadLetters }
    } catch (error) {
      return { ...lists.value, error }
    }
  }

  /** One read at a time, however many changes come. */
  async function refresh(): Promise<void> {
    state.value = outbox.state
    followOwner()
    isStale = true
    if (isReading) return
    isReading = true
    while (isStale) {
      isStale = false
      const readFor = owner
      const result = await read()
      followOwner()
      if (owner === readFor) lists.value = result
    }
    isReading = false
  }

  const onChange = (): void => void refresh()
  let unsubscribe: (() => void) | undefined
  whenMounted(() => {
    unsubscribe = outbox.subscribe(onChange)
    onChange()
  })
  onScopeDispose(() => unsubscribe?.(), true)
  watch(() => outbox.owner, onChange, { flush: 'sync' })
  // A frozen page gets no messages, and a tab of an older release sends none.
  if (hasPage()) listen(document, 'visibilitychange', onChange)

  return {
    pending: computed(() => lists.value.pending),
    deadLetters: computed(() => lists.value.deadLetters),
    state: computed(() => state.value),
    error: computed(() => lists.value.error),
  }
}
