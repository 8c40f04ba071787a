import { connectionOf, type ConnectionSource } from '../recovery/breaker/connection.ts'
import { isPassing } from '../recovery/failures.ts'
import { apiErrorOf } from './bridge.ts'

/** What a query library must tell of its queries. */
export interface QuerySource<Query> {
  /** Those that are mounted and enabled, and are not being fetched. */
  idle: () => Query[]
  errorOf: (query: Query) => unknown
  refetch: (query: Query) => Promise<unknown>
}

const probeEvery = 2000
/** Without a page nothing unmounts, so a render's queries must not be fetched for ever. */
const mostProbesOnServer = 30

/** Brings failed queries back with the server: they take turns to probe, and the rest follow a success. */
export class FailedQueries<Query> {
  readonly #source: QuerySource<Query>
  #unsubscribe: (() => void) | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #probes = 0
  #isStopped = false
  readonly #client: ConnectionSource

  constructor(client: ConnectionSource, source: QuerySource<Query>) {
    this.#client = client
    this.#source = source
  }

  /** Call it whenever a query may have failed, or a failed one been mounted. */
  check(): void {
    if (this.#timer !== undefined || this.#isStopped) return
    const hasProbesLeft = 'document' in globalThis || this.#probes < mostProbesOnServer
    if (hasProbesLeft && this.#failed().length > 0) {
      this.#timer = setTimeout(() => void this.#probe(), probeEvery)
      this.#unsubscribe ??= this.#followConnection()
    } else this.#rest()
  }

  stop(): void {
    this.#isStopped = true
    clearTimeout(this.#timer)
    this.#rest()
  }

  #rest(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
    if (this.#failed().length === 0) this.#probes = 0
  }

  /** A refusal, such as a 404, would only be repeated. */
  #failed(): Query[] {
    return this.#source.idle().filter((query) => {
      const error = apiErrorOf(this.#source.errorOf(query))
      return isPassing(error) && !error?.permanent
    })
  }

  #refetch(query: Query): Promise<unknown> {
    return this.#source.refetch(query).catch(() => undefined)
  }

  #refetchAll(): void {
    if (!this.#isStopped) for (const query of this.#failed()) void this.#refetch(query)
  }

  async #probe(): Promise<void> {
    const failed = this.#failed()
    const isHidden = (globalThis.document as Document | undefined)?.visibilityState === 'hidden'
    if (failed.length > 0 && !isHidden) {
      const query = failed[this.#probes++ % failed.length]!
      await this.#refetch(query)
      if (!this.#source.errorOf(query)) this.#refetchAll()
    }
    this.#timer = undefined
    this.check()
  }

  /** Any other call of the client may be the first to find the server again. */
  #followConnection(): (() => void) | undefined {
    try {
      const connection = connectionOf(this.#client)
      let last = connection.state
      return connection.subscribe(() => {
        const isBack = last !== 'healthy' && connection.state === 'healthy'
        last = connection.state
        if (isBack) this.#refetchAll()
      })
    } catch {
      // The client has neither retry nor circuit breaker, so only the probes tell.
      return undefined
    }
  }
}
