import { computed, onScopeDispose, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import { notify, whenMounted } from '../page.ts'
import { copy } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'
import { randomId } from '../values/random-id.ts'
import { digest, intentMemory, type Intent, type IntentStorage } from './intent.ts'

/** `unknown`: it failed here, but may have taken effect on the server. */
export type ActionStatus = 'idle' | 'pending' | 'success' | 'error' | 'unknown'

export type ActionResult<T, E = Error> = { ok: true; data: T } | { ok: false; error: E }

export interface ActionContext {
  /** The idempotency key. It stays through failures, until success or a change of input. */
  key: string
  signal: AbortSignal
}

export interface ActionOptions<Input, T, E = Error> {
  /** A name under which the key survives a reload, which then starts as `unknown` if a try was open. */
  persist?: string
  /**
   * Where `persist` keeps the key. It must be synchronous.
   * @default sessionStorage
   */
  storage?: IntentStorage
  /** Shows the change at once. Return the function that undoes it if the action fails. */
  optimistic?: (input: Input) => (() => void) | void
  /**
   * With `false`, runs go on after their component has gone.
   * @default true
   */
  abortOnDispose?: boolean
  onSuccess?: (data: T, input: Input) => void
  onError?: (error: E, input: Input) => void
}

export interface Action<Input, T, E = Error> {
  /** Never rejects. A run with equal input joins the pending one, and another waits its turn. */
  run: (input: Input) => Promise<ActionResult<T, E>>
  status: Readonly<ShallowRef<ActionStatus>>
  pending: ComputedRef<boolean>
  data: Readonly<ShallowRef<T | undefined>>
  error: Readonly<ShallowRef<E | undefined>>
  /** The error's messages by field. Empty when it has none. */
  fieldErrors: ComputedRef<Partial<Record<string, string[]>>>
  /** The key of the open intent, with which to ask the server what happened. */
  key: ComputedRef<string | undefined>
  /** Aborts all runs and forgets the intent. Call it once an unknown outcome is settled. */
  reset: () => void
}

interface FailureShape {
  kind?: string
  outcomeUnknown?: boolean
  fieldErrors?: Record<string, string[]>
}

/** The state of a write that must not happen twice. */
export function useAction<Input = void, T = unknown, E = Error>(
  action: (input: Input, context: ActionContext) => T | PromiseLike<T>,
  options: ActionOptions<Input, T, E> = {},
): Action<Input, T, E> {
  if (typeof action !== 'function')
    throw new TypeError(
      'useAction needs a function, such as (input, { key }) => api.post(url, input).',
    )
  const status = shallowRef<ActionStatus>('idle')
  const data = shallowRef<T>()
  const error = shallowRef<E>()
  const intent = shallowRef<Intent>()
  const memory = intentMemory(options.persist, options.storage)
  /** The running one and those that wait, in order. */
  let runs: { print: string; result: Promise<ActionResult<T, E>> }[] = []
  let controller = new AbortController()

  function remember(next?: Intent): void {
    intent.value = next
    memory.save(next)
  }

  async function attempt(
    input: Input,
    print: string,
    signal: AbortSignal,
  ): Promise<ActionResult<T, E>> {
    if (signal.aborted) return { ok: false, error: signal.reason as E }
    const known = intent.value ?? memory.load()
    const id = options.persist ? digest(print) : print
    const own = known?.input === id ? known : { key: randomId(), input: id, isUncertain: false }
    // If the page goes before the answer comes, the outcome is unknown.
    remember({ ...own, isUncertain: true })
    error.value = data.value = undefined
    status.value = 'pending'

    let rollback: (() => void) | void = undefined
    try {
      rollback = options.optimistic?.(input)
      const value = await action(input, { key: own.key, signal })
      // After an abort the key stays: nobody was shown the success, so a repeat must find it.
      if (!signal.aborted) {
        remember()
        data.value = value
        finish('success')
        notify(options.onSuccess, value, input)
      }
      return { ok: true, data: value }
    } catch (thrown) {
      if (typeof rollback === 'function') notify(rollback)
      if (!signal.aborted) {
        const { kind, outcomeUnknown } = (thrown ?? {}) as FailureShape
        // Only the server's verdict on this key settles an earlier doubt.
        const isUncertain =
          !!outcomeUnknown || (own.isUncertain && kind !== 'validation' && kind !== 'client')
        remember({ ...own, isUncertain })
        error.value = thrown as E
        finish(isUncertain ? 'unknown' : 'error')
        notify(options.onError, thrown as E, input)
      }
      return { ok: false, error: thrown as E }
    }
  }

  function finish(outcome: ActionStatus): void {
    runs.shift()
    if (!runs.length) status.value = outcome
  }

  async function run(input: Input): Promise<ActionResult<T, E>> {
    let print: string
    try {
      print = fingerprint(input)
    } catch (thrown) {
      return { ok: false, error: thrown as E }
    }
    const same = runs.find((other) => other.print === print)
    if (same) return same.result
    const { signal } = controller
    if (signal.aborted) return { ok: false, error: signal.reason as E }

    const before = runs.at(-1)
    // The form may be edited while this waits.
    const submitted = before ? copy(input) : input
    let start!: (result: Promise<ActionResult<T, E>>) => void
    const result = new Promise<ActionResult<T, E>>((resolve) => (start = resolve))
    runs.push({ print, result })
    start(
      before
        ? before.result.then(() => attempt(submitted, print, signal))
        : attempt(submitted, print, signal),
    )
    return result
  }

  function abort(next: ActionStatus): void {
    runs = []
    status.value = next
    controller.abort()
  }

  function reset(): void {
    abort('idle')
    controller = new AbortController()
    error.value = data.value = undefined
    remember()
  }

  whenMounted(() => {
    intent.value ??= memory.load()
    if (status.value === 'idle' && intent.value?.isUncertain) status.value = 'unknown'
  })
  if (options.abortOnDispose !== false)
    onScopeDispose(() => abort(runs.length ? 'unknown' : status.value), true)

  return {
    run,
    status,
    data,
    error,
    reset,
    pending: computed(() => status.value === 'pending'),
    fieldErrors: computed(() => (error.value as FailureShape | undefined)?.fieldErrors ?? {}),
    key: computed(() => intent.value?.key),
  }
}
