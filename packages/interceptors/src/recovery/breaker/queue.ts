import { systemClock, type Clock } from '@seawall/resilience'
import { waitFor } from '../../wait-for.ts'
import { timing } from './timing.ts'

/**
 * How a wait ends. `probe`: the call is sent, to ask for all. `released`: the server is back.
 * `failed`: a request that left after the call began has failed. `expired`: nobody has asked since.
 */
export type Turn = 'probe' | 'released' | 'failed' | 'expired'

export interface Waiter {
  /** When its call began. */
  readonly began: number
  /** When its wait ends at the latest. */
  readonly until: number
  /** When it may first be the probe. */
  readonly probesFrom: number
  readonly isRead: boolean
  readonly isFirstWrite: boolean
  /** It stays when a probe fails in an outage. */
  readonly isPatient: boolean
}

interface Entry extends Waiter {
  hasSeenFailure: boolean
  /** When it leaves, while the queue is open. */
  releaseAt: number
  resolve: (turn: Turn) => void
}

/** What the queues of one circuit breaker share. */
export interface QueueHost {
  readonly clock: Clock
  readonly random: () => number
}

/** Where calls wait for a server to return, while one at a time probes it. Its timer runs only while they do. */
export class Queue {
  /** Nobody needs to join, and whoever is still here is on the way out. */
  isOpen = true
  /** Oldest first. */
  #entries: Entry[] = []
  #probeSentAt: number | undefined
  #nextProbeAt = 0
  #lastFailureTook = 0
  #isOutage = false
  #cancelTimer: (() => void) | undefined
  readonly #host: QueueHost

  constructor(host: QueueHost) {
    this.#host = host
  }

  get size(): number {
    return this.#entries.length
  }

  get hasUnsentWrites(): boolean {
    return this.#entries.some(({ isFirstWrite }) => isFirstWrite)
  }

  get isProbing(): boolean {
    return this.#probeSentAt !== undefined
  }

  get untilNextProbe(): number {
    return Math.max(0, this.#probeDueAt - this.#host.clock.now())
  }

  /** Rejects with the signal's reason as soon as it aborts. */
  wait(waiter: Waiter, signal: AbortSignal | undefined): Promise<Turn> {
    if (this.size >= timing.longestQueue) return Promise.resolve('failed')
    let entry: Entry
    const join = (resolve: (turn: Turn) => void): void => {
      // In an open queue it leaves right after the last.
      const releaseAt = this.#entries.at(-1)?.releaseAt ?? 0
      entry = { ...waiter, hasSeenFailure: false, releaseAt, resolve }
      const place = this.#entries.findLastIndex(({ began }) => began <= waiter.began) + 1
      this.#entries.splice(place, 0, entry)
      this.#schedule()
    }
    return waitFor(signal, join, () => {
      this.#remove(entry)
      this.#schedule()
    })
  }

  /** After a failure of a request that left at `sentAt`: holds everybody, and puts the next probe off. */
  close(sentAt: number, isOutage: boolean): void {
    const now = this.#host.clock.now()
    const [least, most] = isOutage ? timing.probeAfterInOutage : timing.probeAfter
    this.#isOutage = isOutage
    this.isOpen = false
    this.#lastFailureTook = now - sentAt
    this.#nextProbeAt = now + least + this.#host.random() * (most - least)
    for (const entry of this.#entries.filter(({ began }) => began <= sentAt)) {
      entry.hasSeenFailure = true
      if (isOutage && !entry.isPatient) this.#leave(entry, 'failed')
    }
    this.#schedule()
  }

  /** Lets the calls go, oldest first and spread out, so that they do not fell the server again. */
  open(): void {
    if (this.isOpen) return
    this.isOpen = true
    this.#probeSentAt = undefined
    const now = this.#host.clock.now()
    const gap = Math.min(timing.releaseGap, timing.releaseWithin / this.size)
    this.#entries.forEach((entry, place) => (entry.releaseAt = now + (place + 1) * gap))
    this.#schedule()
  }

  /** For a call that will not wait: makes it the probe, if one is due. */
  tryProbe(): boolean {
    if (this.isProbing || this.untilNextProbe > 0) return false
    this.#probeSentAt = this.#host.clock.now()
    // Also one that brings no news, as when it is throttled, is not followed at once.
    this.#nextProbeAt = this.#probeSentAt + timing.probeAfter[0]
    this.#schedule()
    return true
  }

  /** Whatever its outcome. */
  endProbe(): void {
    this.#probeSentAt = undefined
    this.#schedule()
  }

  get #probeDueAt(): number {
    if (!this.#isOutage) return this.#nextProbeAt
    const unanswered = this.#entries.filter(({ hasSeenFailure }) => !hasSeenFailure)
    return unanswered.length >= timing.probeForCalls ? 0 : this.#nextProbeAt
  }

  /** When the probe in flight has taken so long that the server must be working on it. */
  get #servedAt(): number {
    return (this.#probeSentAt ?? Infinity) + this.#lastFailureTook + timing.servedAfter
  }

  /** The newest read has most time left. A write probes only when no read waits, and the oldest goes first. */
  #candidates(): Entry[] {
    const reads = this.#entries.filter(({ isRead }) => isRead)
    return reads.length > 0 ? reads.reverse() : this.#entries
  }

  #leave(entry: Entry, turn: Turn): void {
    this.#remove(entry)
    entry.resolve(turn)
  }

  #remove(entry: Entry): void {
    this.#entries = this.#entries.filter((other) => other !== entry)
  }

  #leavesAt({ until, releaseAt }: Entry): number {
    return this.isOpen ? Math.min(releaseAt, until) : until
  }

  #step(): void {
    const now = this.#host.clock.now()
    if (now >= this.#servedAt) this.open()
    for (const entry of this.#entries.filter((entry) => this.#leavesAt(entry) <= now)) {
      const ending = entry.hasSeenFailure ? 'failed' : 'expired'
      this.#leave(entry, this.isOpen ? 'released' : ending)
    }
    const candidate = this.#candidates().find(({ probesFrom }) => probesFrom <= now)
    if (candidate && !this.isOpen && this.tryProbe()) this.#leave(candidate, 'probe')
    this.#schedule()
  }

  #schedule(): void {
    this.#cancelTimer?.()
    if (this.size === 0) return
    const times = this.#entries.map((entry) => this.#leavesAt(entry))
    if (!this.isOpen) {
      const firstAble = Math.min(...this.#candidates().map(({ probesFrom }) => probesFrom))
      times.push(this.isProbing ? this.#servedAt : Math.max(firstAble, this.#probeDueAt))
    }
    const delay = Math.max(0, Math.ceil(Math.min(...times) - this.#host.clock.now()))
    // A request in flight takes real time, like the client's own limits, whichever clock was given.
    const clock = this.isProbing ? systemClock : this.#host.clock
    this.#cancelTimer = clock.setTimer(() => this.#step(), delay)
  }
}
