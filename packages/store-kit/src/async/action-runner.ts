import { shallowRef } from 'vue'
import { notify } from '../page.ts'
import { copy } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'
import { randomId } from '../values/random-id.ts'
import type {
  ActionContext,
  ActionOptions,
  ActionResult,
  ActionStatus,
  FailureShape,
} from './action-types.ts'
import { digest, intentMemory, type Intent, type IntentMemory } from './intent.ts'

type Write<Input, T> = (input: Input, context: ActionContext) => T | PromiseLike<T>

interface Run<T, E> {
  /** The input's fingerprint. */
  print: string
  result: Promise<ActionResult<T, E>>
}

/** An action's state, and its runs, which take turns. */
export class ActionRunner<Input, T, E> {
  readonly status = shallowRef<ActionStatus>('idle')
  readonly data = shallowRef<T>()
  readonly error = shallowRef<E>()
  readonly intent = shallowRef<Intent>()
  private readonly write: Write<Input, T>
  private readonly options: ActionOptions<Input, T, E>
  private readonly memory: IntentMemory
  /** The running one and those that wait, in order. */
  private runs: Run<T, E>[] = []
  private controller = new AbortController()
  /** The signals of runs that a sign-out ended. */
  private readonly signedOut = new WeakSet<AbortSignal>()

  constructor(write: Write<Input, T>, options: ActionOptions<Input, T, E>) {
    this.write = write
    this.options = options
    this.memory = intentMemory(options.persist, options.storage)
  }

  async run(input: Input): Promise<ActionResult<T, E>> {
    const { signal } = this.controller
    let print: string
    try {
      signal.throwIfAborted()
      print = fingerprint(input)
    } catch (error) {
      return { ok: false, error: error as E }
    }
    // Joining an earlier run would let the one between have the last word.
    const latest = this.runs.at(-1)
    if (latest?.print === print) return latest.result

    // Listed before it starts, since the write may fail, or call `run`, at once.
    let settle!: (result: Promise<ActionResult<T, E>>) => void
    const result = new Promise<ActionResult<T, E>>((resolve) => (settle = resolve))
    this.runs.push({ print, result })
    if (latest) {
      // The form may be edited while this waits.
      const submitted = copy(input)
      settle(latest.result.then(() => this.attempt(submitted, print, signal)))
    } else {
      settle(this.attempt(input, print, signal))
    }
    return result
  }

  /** Takes up the intent that an earlier page left open. */
  resume(): void {
    this.intent.value ??= this.memory.load()
    if (this.status.value === 'idle' && this.intent.value?.isUncertain)
      this.status.value = 'unknown'
  }

  /** A saved intent stays, so that signing in again cannot repeat the write. */
  signOut(): void {
    this.signedOut.add(this.controller.signal)
    this.clear()
  }

  reset(): void {
    this.clear()
    this.remember(undefined)
  }

  dispose(): void {
    this.abort(this.runs.length ? 'unknown' : this.status.value)
  }

  private async attempt(
    input: Input,
    print: string,
    signal: AbortSignal,
  ): Promise<ActionResult<T, E>> {
    if (signal.aborted) return { ok: false, error: signal.reason as E }
    const intent = this.intentFor(print)
    this.begin(intent)
    let rollback: (() => void) | void = undefined
    try {
      rollback = this.options.optimistic?.(input)
      const data = await this.write.call(undefined, input, { key: intent.key, signal })
      // After an abort the key stays: nobody was shown the success, so a repeat must find it.
      if (!signal.aborted) this.succeed(data, input)
      return { ok: true, data }
    } catch (error) {
      // After a sign-out, the undo would bring back what the last user had.
      if (typeof rollback === 'function' && !this.signedOut.has(signal)) notify(rollback)
      if (!signal.aborted) this.fail(error as E, input, intent)
      return { ok: false, error: error as E }
    }
  }

  private intentFor(print: string): Intent {
    const open = this.intent.value ?? this.memory.load()
    const input = this.options.persist ? digest(print) : print
    return open?.input === input ? open : { key: randomId(), input, isUncertain: false }
  }

  private begin(intent: Intent): void {
    // If the page goes before the answer comes, the outcome is unknown.
    this.remember({ ...intent, isUncertain: true })
    this.error.value = undefined
    this.data.value = undefined
    this.status.value = 'pending'
  }

  private succeed(data: T, input: Input): void {
    this.remember(undefined)
    this.data.value = data
    this.finish('success')
    notify(this.options.onSuccess, data, input)
  }

  private fail(error: E, input: Input, intent: Intent): void {
    const { kind, outcomeUnknown } = (error ?? {}) as FailureShape
    // Only the server's verdict on this key settles an earlier doubt.
    const isVerdict = kind === 'validation' || kind === 'client'
    const isUncertain = !!outcomeUnknown || (intent.isUncertain && !isVerdict)
    this.remember({ ...intent, isUncertain })
    this.error.value = error
    this.finish(isUncertain ? 'unknown' : 'error')
    notify(this.options.onError, error, input)
  }

  private finish(outcome: ActionStatus): void {
    this.runs.shift()
    if (!this.runs.length) this.status.value = outcome
  }

  private clear(): void {
    this.abort('idle')
    this.controller = new AbortController()
    this.error.value = undefined
    this.data.value = undefined
    this.intent.value = undefined
  }

  private abort(status: ActionStatus): void {
    this.runs = []
    this.status.value = status
    this.controller.abort()
  }

  private remember(intent: Intent | undefined): void {
    this.intent.value = intent
    this.memory.save(intent)
  }
}
