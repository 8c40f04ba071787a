import type { ComputedRef, ShallowRef } from 'vue'
import type { IntentStorage } from './intent.ts'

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
  /** Never rejects. It joins the latest run if the input is equal, and otherwise waits its turn. */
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

/** What we read of an error, where it has it. */
export interface FailureShape {
  kind?: string
  outcomeUnknown?: boolean
  fieldErrors?: Record<string, string[]>
}
