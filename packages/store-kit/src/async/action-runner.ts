import { shallowRef } from 'vue'
import { notify } from '../page.ts'
import { UserScope } from '../user-scope.ts'
import { copy } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'
import type {
  ActionContext,
  ActionOptions,
  ActionResult,
  ActionStatus,
  FailureShape,
} from './action-types.ts'
import { digest, SavedIntent, type Intent } from './saved-intent.ts'
import { Intents } from './intents.ts'
import { OptimisticChanges, type Change } from './optimistic-changes.ts'

type Write<Input, T> = (input: Input, context: ActionContext) => T | PromiseLike<T>

interface Run<Input, T, E> {
  input: Input
  /** The input's fingerprint. */
  print: string
  change: Change<Input>
  signal: AbortSignal
  result: Promise<ActionResult<T, E>>
}

/** An action's state, and its runs, which take turns. */
export class ActionRunner<Input, T, E> {
  readonly status = shallowRef<ActionStatus>('idle')
  readonly data = shallowRef<T>()
  readonly error = shallowRef<E>()
  readonly intents: Intents
  private readonly write: Write<Input, T>
  private readonly options: ActionOptions<Input, T, E>
  private readonly scope: UserScope | undefined
  private readonly changes: OptimisticChanges<Input>
  /** The running one and those that wait, in order. */
  private runs: Run<Input, T, E>[] = []
  private controller = new AbortController()
  /** The runs that wait for an asynchronous scope to say whose they are. */
  private unowned = { controller: new AbortController(), last: Promise.resolve<unknown>(null) }

  constructor(write: Write<Input, T>, options: ActionOptions<Input, T, E>) {
    const { persist, storage, scope, optimistic } = options
    this.write = write
    this.options = options
    this.changes = new OptimisticChanges(optimistic)
    this.intents = new Intents(new SavedIntent(persist, storage, () => this.scope?.user))
    this.scope =
      scope &&
      new UserScope(scope, {
        onChange: (previous) => {
          // What a visitor began passes to whoever signs in.
          if (previous !== undefined) this.leaveUser()
        },
        onStale: () => this.resume(),
      })
  }

  async run(given: Input): Promise<ActionResult<T, E>> {
    const { signal } = this.unowned.controller
    let input = given
    try {
      signal.throwIfAborted()
      const asking = this.scope?.ask()
      if (asking) {
        input = copy(given)
        this.status.value = 'pending'
        await (this.unowned.last = Promise.allSettled([this.unowned.last, asking]))
        await asking
        signal.throwIfAborted()
      }
      return this.enqueue(input, fingerprint(input))
    } catch (error) {
      if (!signal.aborted && !this.runs.length) this.report(error as E, input)
      return { ok: false, error: error as E }
    }
  }

  /** Takes up the intent that an earlier page, or another tab, has left open. */
  resume(): void {
    notify(async () => {
      const asking = this.scope?.ask()
      if (asking) await asking
      if (this.status.value === 'pending' || this.controller.signal.aborted) return
      this.intents.refresh()
      if (this.status.value === 'success') return
      if (this.intents.open.value?.isUncertain) this.status.value = 'unknown'
      else if (this.status.value === 'unknown') this.status.value = 'idle'
    })
  }

  signOut(): void {
    this.dropUnowned()
    this.leaveUser()
  }

  reset(): void {
    this.dropUnowned()
    this.intents.close()
    this.clear()
  }

  dispose(): void {
    this.unowned.controller.abort()
    this.abort(this.status.value === 'pending' ? 'unknown' : this.status.value)
  }

  private enqueue(input: Input, print: string): Promise<ActionResult<T, E>> {
    // Joining an earlier run would let the one between have the last word.
    const latest = this.runs.at(-1)
    if (latest?.print === print) return latest.result

    // The form may be edited while this waits.
    const submitted = latest || this.options.reconcile ? copy(input) : input
    const change = this.changes.make(latest ? submitted : input)
    // Listed before it starts, since the write may fail, or call `run`, at once.
    let settle!: (result: Promise<ActionResult<T, E>>) => void
    const result = new Promise<ActionResult<T, E>>((resolve) => (settle = resolve))
    const run = { input: submitted, print, change, signal: this.controller.signal, result }
    this.runs.push(run)
    settle(latest ? latest.result.then(() => this.attempt(run, true)) : this.attempt(run, false))
    return result
  }

  private async attempt(run: Run<Input, T, E>, hasWaited: boolean): Promise<ActionResult<T, E>> {
    const { change, signal } = run
    let intent: Intent | undefined
    try {
      if (hasWaited && this.scope) await this.scope.ask()
      signal.throwIfAborted()
      this.begin()
      if (change.failure) throw change.failure.error
      const print = this.options.persist ? digest(run.print) : run.print
      const doubts = this.options.reconcile ? this.intents.uncertainBesides(print) : []
      const earlier = doubts.length ? await this.reconcile(doubts, signal) : undefined
      signal.throwIfAborted()
      if (earlier !== undefined) return { ...this.fail(run, earlierWrite()), earlier }

      intent = this.intents.for(print)
      this.intents.begin(intent)
      const data = await this.write.call(undefined, run.input, { key: intent.key, signal })
      return this.succeed(run, data, intent)
    } catch (error) {
      return this.fail(run, error, intent)
    }
  }

  /** Settles each doubt in turn, and gives the result of the first write that did happen. */
  private async reconcile(doubts: Intent[], signal: AbortSignal): Promise<T | undefined> {
    for (const { key } of doubts) {
      const earlier = await this.options.reconcile?.(key)
      await this.scope?.ask()
      signal.throwIfAborted()
      this.intents.close(key)
      if (earlier !== undefined) return earlier
    }
  }

  private begin(): void {
    this.error.value = undefined
    this.data.value = undefined
    this.status.value = 'pending'
  }

  private succeed(run: Run<Input, T, E>, data: T, intent: Intent): ActionResult<T, E> {
    this.changes.keep(run.change)
    // After an abort the key stays: nobody was shown the success, so a repeat must find it.
    if (run.signal.aborted) return { ok: true, data }
    this.intents.close(intent.key)
    this.data.value = data
    this.runs.shift()
    if (!this.runs.length) this.status.value = 'success'
    notify(this.options.onSuccess, data, run.input)
    return { ok: true, data }
  }

  /** Without an `intent`, nothing was sent. */
  private fail(run: Run<Input, T, E>, error: unknown, intent?: Intent): { ok: false; error: E } {
    this.changes.undo([run.change])
    if (!run.signal.aborted) {
      if (intent) this.intents.fail({ ...intent, isUncertain: isStillUncertain(intent, error) })
      else this.intents.refresh()
      this.runs.shift()
      this.report(error as E, run.input)
    }
    return { ok: false, error: error as E }
  }

  private report(error: E, input: Input): void {
    this.error.value = error
    if (!this.runs.length)
      this.status.value = this.intents.open.value?.isUncertain ? 'unknown' : 'error'
    notify(this.options.onError, error, input)
  }

  private dropUnowned(): void {
    this.unowned.controller.abort()
    this.unowned.controller = new AbortController()
  }

  private leaveUser(): void {
    this.changes.forget()
    this.clear()
  }

  private clear(): void {
    this.abort('idle')
    this.controller = new AbortController()
    this.error.value = undefined
    this.data.value = undefined
    this.intents.forget()
  }

  private abort(status: ActionStatus): void {
    // The running one may still succeed, and is undone only when it fails.
    this.changes.undo(this.runs.slice(1).map(({ change }) => change))
    this.runs = []
    this.status.value = status
    this.controller.abort()
  }
}

function isStillUncertain(intent: Intent, error: unknown): boolean {
  const { kind, outcomeUnknown } = (error ?? {}) as FailureShape
  // Only the server's verdict on this key settles an earlier doubt.
  const isVerdict = kind === 'validation' || kind === 'client'
  return !!outcomeUnknown || (intent.isUncertain && !isVerdict)
}

function earlierWrite(): Error {
  const error = new Error('An earlier attempt went through, so this one was not sent.')
  return Object.assign(error, { code: 'EARLIER_WRITE' })
}
