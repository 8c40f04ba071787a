import { ApiError, type ApiResponse, type Next } from '@seawall/api-client'
import { isWrite, type NotedRequest } from '../../request.ts'
import { sharedOf } from '../failures.ts'
import type { DependencyHealth } from './dependency.ts'
import { evidenceOf, type Evidence } from './evidence.ts'
import type { Health } from './health.ts'
import type { HealthRecord } from './record.ts'
import { timing } from './timing.ts'
import type { Scout, Turn } from './waiting-room.ts'

/** What `withBreaker` asks of the retry that follows it, which makes the attempts. */
export interface Guard {
  readonly health: Health
  readonly dependency: string
  /** Whether a call to a destination that is down fails unsent. */
  readonly refuses: boolean
  /** Called when the circuit's state may have changed. */
  readonly onNews?: () => void
}

/** How long, and on what terms, an attempt may be held. */
export interface Hold {
  readonly began: number
  readonly until: number
  /** When the caller stops waiting for the answer. */
  readonly deadline: number
  readonly scoutsFrom: number
  readonly isRetry: boolean
  /** Goes on waiting when the destination is `down`. */
  readonly insists: boolean
  /** Hears of each wait, with the milliseconds until the next scout. */
  readonly onWait?: (delay: number) => void
}

/** One call's dealings with the health of its destination: it is admitted, is sent, and gives evidence. */
export class Admission {
  hasWaited = false
  readonly #health: Health
  readonly #place: DependencyHealth
  readonly #request: NotedRequest
  #firstSerial: number | undefined
  #scouting: { record: HealthRecord; scout: Scout } | undefined

  constructor(health: Health, dependency: string, request: NotedRequest) {
    this.#health = health
    this.#place = health.of(request.url, dependency)
    this.#request = request
  }

  /** Whether another call has got through to the dependency since this one first tried. */
  get isAmongSuccesses(): boolean {
    return this.#place.own.lastSuccess > (this.#firstSerial ?? Infinity)
  }

  /** The widest record that keeps the call from being sent at once. */
  obstacle(wasReleased = false): HealthRecord | undefined {
    if (this.#health.troubles.size === 0 || this.#request.breaker === false) return
    const records = this.#place.recordsFor(this.#request)
    const inDoubt = records.find((record) => record.isInDoubt)
    if (inDoubt || wasReleased || !isWrite(this.#request)) return inDoubt
    // A new write must not overtake the held ones, which are still being released.
    return records.find((record) => record.room?.size)
  }

  /** Resolves when the attempt may go, or with the record that keeps it back for good. */
  async enter(hold: Hold | undefined): Promise<HealthRecord | undefined> {
    let record = this.obstacle()
    while (record) {
      const turn = await this.#turnAt(record, hold)
      if (turn === 'expired') return record
      if (turn === 'unheld') return
      if (turn !== 'released') {
        this.#scouting = { record, scout: turn }
        this.#request.guard?.onNews?.()
        return
      }
      record = this.obstacle(true)
    }
  }

  #turnAt(record: HealthRecord, hold: Hold | undefined): Turn | 'unheld' | Promise<Turn> {
    const { story, hasStaleFallback } = this.#request
    if (record.isStale) record.reconsider(story)
    const isShut = record.phase === 'down' && !this.hasWaited && !hold?.insists
    if (isShut || hasStaleFallback) return this.#probe(record, hold)
    if (!hold) return 'unheld'
    const mayWait = this.#health.clock.now() < hold.until && record.room!.size < timing.mostHeld
    if (!mayWait) return record.isInDoubt ? 'expired' : 'unheld'
    this.hasWaited = true
    return this.#wait(record, hold, hold.until, hold.scoutsFrom)
  }

  /** For a call that will not queue: it may be the probe, or wait for one that has only just left. */
  #probe(record: HealthRecord, hold: Hold | undefined): Turn | Promise<Turn> {
    if (hold?.isRetry) return 'expired'
    const scout = record.probe(!isWrite(this.#request))
    if (scout) return scout
    const { scout: other, size } = record.room!
    const isCompany = other && this.#health.clock.now() - other.began <= timing.probeCompany
    if (!hold || !isCompany || size >= timing.mostHeld) return 'expired'
    const until = Math.min(hold.until, other.began + timing.scoutPatience)
    return this.#wait(record, hold, until, Infinity)
  }

  #wait(record: HealthRecord, hold: Hold, until: number, scoutsFrom: number): Promise<Turn> {
    const request = this.#request
    const room = record.room!
    hold.onWait?.(Math.max(room.untilNextScout, hold.scoutsFrom - this.#health.clock.now()))
    const reason = record.state === 'offline' ? 'offline' : 'recovering'
    request.story?.tell({ type: 'wait', reason })
    const suspicion = this.#place.suspicionOf(request)
    const isRead = !isWrite(request) || request.idempotent === true
    const { began, deadline } = hold
    return room.wait({ began, until, deadline, scoutsFrom, isRead, suspicion }, request.signal)
  }

  /** Makes one attempt, and notes what became of it. */
  async send(request: NotedRequest, next: Next): Promise<ApiResponse> {
    const serial = this.#health.nextSerial()
    this.#firstSerial ??= serial
    let evidence: Evidence = 'none'
    try {
      request.checkSignIn?.()
      const response = await next(request)
      if (response.cache?.source !== 'cache') evidence = 'answered'
      return response
    } catch (error) {
      const shared = sharedOf(error)
      if (!shared?.isCounted) evidence = evidenceOf(error)
      if (shared) shared.isCounted = true
      throw error
    } finally {
      if (request.breaker !== false) this.#report(evidence, serial)
    }
  }

  #report(evidence: Evidence, serial: number): void {
    const request = this.#request
    this.#place.hear(evidence, request, { serial, story: request.story })
    if (this.#scouting) {
      const { record, scout } = this.#scouting
      this.#scouting = undefined
      const hasFailed = evidence !== 'none' && evidence !== 'answered'
      if (hasFailed && scout === record.room!.scout) record.rest()
      record.room!.endScouting(scout, hasFailed)
    }
    // A success can show that a part is failing alone, which changes no record's own state.
    if (this.#health.troubles.size > 0) this.#health.subscribers.tell()
    request.guard?.onNews?.()
  }
}

export function refusal(record: HealthRecord): ApiError {
  const cause = record.state === 'offline' ? 'The browser is offline' : 'The server keeps failing'
  return new ApiError('unavailable', `${cause}, so the call was not sent.`, {
    code: 'CIRCUIT_OPEN',
    retryAfter: Math.max(1, Math.ceil(record.room!.untilNextScout)),
  })
}
