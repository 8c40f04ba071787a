import type { ComputedRef, ShallowRef } from 'vue'
import type { Scope } from '../user-scope.ts'
import type { IntentStorage } from './saved-intent.ts'

/** `unknown`: it failed here, but may have taken effect on the server. */
export type ActionStatus = 'idle' | 'pending' | 'success' | 'error' | 'unknown'

export type ActionResult<T, E = Error> =
  | { ok: true; data: T }
  | {
      ok: false
      error: E
      /** What `reconcile` found: the result of an earlier write. Nothing was sent. */
      earlier?: T
    }

export interface ActionContext {
  /** The idempotency key. It stays through failures, until success or a change of input. */
  key: string
  signal: AbortSignal
}

export interface ActionOptions<Input, T, E = Error> {
  /** A name under which the key survives a reload, which then starts as `unknown` if a try was open. */
  persist?: string
  /**
   * Where `persist` keeps the key. It must be synchronous. With localStorage, all tabs share it.
   * @default sessionStorage
   */
  storage?: IntentStorage
  /**
   * Names the user, or gives `undefined` for a visitor. It may return a promise. A key is never
   * used for another user, and a change of user ends the runs.
   */
  scope?: Scope
  /**
   * Asked before new input replaces a key whose outcome is unknown. Give that write's result, and
   * `run` fails as `EARLIER_WRITE`. Give `undefined` only if that write can no longer happen. If it
   * rejects, nothing is sent.
   */
  reconcile?: (key: string) => T | undefined | PromiseLike<T | undefined>
  /**
   * Shows the change at once, also for a run that waits its turn. Return the function that undoes
   * it. If an earlier run fails, later changes are undone and made again.
   */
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
