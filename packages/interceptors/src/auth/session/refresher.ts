import { timeout, type Policy } from '@seawall/resilience'
import { isRefusal } from '../refresh-failure.ts'
import { RefreshScope } from '../refresh-scope.ts'
import { hasEnded, lineOf, type SessionRecord } from './record.ts'
import type { SessionState } from './state.ts'
import { tabLock, type TabLock } from './tab-lock.ts'
import { areOfTwoUsers, readTokens } from './tokens.ts'
import type { GivenTokens, SessionOptions } from './types.ts'

/** The lock is kept this long after a refresh, so that its result reaches the next tab first. */
const handOverTime = 500

/** Makes a session's refreshes: one at a time, in turn with the other tabs, and each within a time limit. */
export class Refresher {
  readonly scope = new RefreshScope()
  readonly #state: SessionState
  readonly #refresh: SessionOptions['refresh']
  readonly #timed: Policy
  readonly #lock: TabLock | undefined
  /** Ends that refresh when a record from elsewhere makes it needless. */
  #needless: AbortController | undefined
  #releaseLock: (() => void) | undefined

  constructor(
    state: SessionState,
    refresh: SessionOptions['refresh'],
    limit: number,
    lockName?: string,
  ) {
    this.#state = state
    this.#refresh = refresh
    this.#timed = timeout(limit)
    this.#lock = lockName ? tabLock(lockName, limit + handOverTime) : undefined
  }

  /** Starts a refresh, or joins the one under way. A session that has ended makes none. */
  async run(): Promise<void> {
    if (hasEnded(this.#state.record)) return
    const { scope } = this
    scope.running ??= this.#inTurn().finally(() => (scope.running = undefined))
    await scope.running
  }

  overtake(): void {
    this.#needless?.abort()
  }

  async #inTurn(): Promise<void> {
    this.#needless = new AbortController()
    const { signal } = this.#needless
    let release: (() => void) | undefined
    try {
      this.#releaseLock?.()
      release = await this.#lock?.(signal)
      this.#state.sync()
      await this.#timed.run((context) => this.#renew(context.signal), { signal })
    } catch (error) {
      if (!signal.aborted) throw error
    } finally {
      if (release) this.#releaseAfter(signal.aborted ? 0 : handOverTime, release)
    }
  }

  #releaseAfter(ms: number, release: () => void): void {
    const timer = setTimeout(() => this.#releaseLock?.(), ms)
    this.#releaseLock = () => {
      this.#releaseLock = undefined
      clearTimeout(timer)
      release()
    }
  }

  /** It goes on past the time limit, because tokens that arrive late have still used up the old ones. */
  async #renew(signal: AbortSignal): Promise<void> {
    const state = this.#state
    const before = state.record
    // Dated from its start, so that a sign-in in any tab meanwhile is the later word.
    const at = state.stamp()
    const answer = await this.#ask(before, signal)
    state.sync()
    if (state.record !== before) return
    this.#needless = undefined
    if (answer === null || answer === false) this.#end(before, at)
    else this.#continue(before, at, answer)
  }

  async #ask({ tokens }: SessionRecord, signal: AbortSignal): Promise<GivenTokens | null | false> {
    try {
      return await this.scope.run(() => this.#refresh(tokens, { signal }), signal)
    } catch (error) {
      if (isRefusal(error)) return null
      throw error
    }
  }

  #continue(before: SessionRecord, at: number, answer: GivenTokens): void {
    const tokens = readTokens(answer, before.tokens)
    const { since } = before
    if (areOfTwoUsers(before.tokens, tokens)) this.#state.change(tokens)
    else if (before.tokens) this.#state.publish({ at, since, line: lineOf(before), tokens })
    else this.#state.publish({ at, since, line: at, tokens, restored: true })
  }

  #end(before: SessionRecord, began: number): void {
    // A tab that never had tokens has no say over the others.
    if (!before.tokens) return this.#state.hold({ at: began, since: 0 })
    const at = this.#state.stamp()
    this.#state.publish({ at, since: at, line: lineOf(before), expired: true })
  }
}
