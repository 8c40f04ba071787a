import { bounded } from '../user-code.ts'
import type { SignInId } from './caller.ts'
import { RefreshScope, sessionScopeOf } from './refresh-scope.ts'
import type { TokenSource } from './token-source.ts'

/** The refreshes of one token source: one at a time for each sign-in, whichever client asks. */
export class Renewal {
  readonly scope: RefreshScope
  /** How many have succeeded. A 401 that arrives late sees by it that the work is done. */
  finished = 0
  readonly #source: TokenSource
  readonly #running = new Map<SignInId, Promise<void>>()

  constructor(source: TokenSource) {
    this.#source = source
    this.scope = sessionScopeOf(source) ?? new RefreshScope()
  }

  running(signIn: SignInId): Promise<void> | undefined {
    return this.#running.get(signIn)
  }

  /** Starts a refresh, or joins the one under way. */
  start(signIn: SignInId, limit: number): Promise<void> {
    let running = this.running(signIn)
    if (!running) {
      running = bounded('refresh', this.#refresh(), limit).finally(() =>
        this.#running.delete(signIn),
      )
      this.#running.set(signIn, running)
    }
    return running
  }

  async #refresh(): Promise<void> {
    const source = this.#source
    // A session enters its scope itself, around the app's function.
    const result = await (sessionScopeOf(source)
      ? source.refresh!()
      : this.scope.run(() => source.refresh!()))
    if (result !== null && result !== false) this.finished += 1
  }
}

/** It lends each source a member without touching it: a source may be frozen, or a reactive store. */
const renewals = new WeakMap<TokenSource, Renewal>()

/** One for each source, so that all the clients of one user share a refresh, and no others. */
export function renewalOf(source: TokenSource): Renewal {
  const renewal = renewals.get(source) ?? new Renewal(source)
  renewals.set(source, renewal)
  return renewal
}
