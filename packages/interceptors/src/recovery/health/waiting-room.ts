import { systemClock, type Clock } from '@seawall/resilience'
import { timing } from './timing.ts'

/** The one attempt that asks, for all who wait, whether the destination is back. */
export interface Scout {
  readonly began: number
  readonly isRead: boolean
}

/** How a wait ends: the call scouts, the destination is back, or the call may wait no longer. */
export type Turn = Scout | 'released' | 'expired'

export interface Waiter {
  readonly began: number
  /** When its wait ends at the latest. */
  readonly until: number
  /** When the caller stops waiting for the answer. */
  readonly deadline: number
  /** The earliest time at which it may scout. `Infinity` waits only for the present scout. */
  readonly scoutsFrom: number
  readonly isRead: boolean
  /** How often its own route has failed lately. A route that is dead by itself makes a poor scout. */
  readonly suspicion: number
}

interface Seat extends Waiter {
  leave: (turn: Turn) => void
  /** Set once the destination is back. */
  releaseAt?: number
}

/** Reads go before writes. The newest read has most time left, and writes should keep their order. */
function isBetterScout(one: Seat, other: Seat): boolean {
  if (one.isRead !== other.isRead) return one.isRead
  if (one.suspicion !== other.suspicion) return one.suspicion < other.suspicion
  return one.isRead ? one.began >= other.began : one.began < other.began
}

/** Where the calls to one destination wait while it is in doubt. Its one timer runs only while they do. */
export class WaitingRoom {
  #isOpen = false
  #seats: Seat[] = []
  #scout: Scout | undefined
  #nextScoutAt = 0
  #cancelTimer: (() => void) | undefined
  readonly #clock: Clock
  readonly #onChange: () => void

  constructor(clock: Clock, onChange: () => void) {
    this.#clock = clock
    this.#onChange = onChange
  }

  get size(): number {
    return this.#seats.length
  }

  get scout(): Scout | undefined {
    return this.#scout
  }

  /** Milliseconds until a call may scout. A longer wait than any that is set means that the clock was set back. */
  get untilNextScout(): number {
    const wait = this.#nextScoutAt - this.#clock.now()
    return wait > timing.scoutPatience ? 0 : Math.max(0, wait)
  }

  /** Rejects with the signal's reason as soon as it aborts. */
  wait(waiter: Waiter, signal: AbortSignal | undefined): Promise<Turn> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted()
      const stand = (): void => {
        signal?.removeEventListener('abort', onAbort)
        this.#seats.splice(this.#seats.indexOf(seat), 1)
        this.#onChange()
      }
      const onAbort = (): void => {
        stand()
        this.#schedule()
        reject(signal!.reason)
      }
      const leave = (turn: Turn): void => {
        stand()
        resolve(turn)
      }
      const releaseAt = this.#isOpen ? (this.#seats.at(-1)?.releaseAt ?? 0) : undefined
      const seat: Seat = { ...waiter, leave, releaseAt }
      signal?.addEventListener('abort', onAbort)
      this.#seats.push(seat)
      this.#schedule()
      this.#onChange()
    })
  }

  /** Holds everybody, and lets the next call scout after `ms`. */
  close(ms: number): void {
    if (this.#isOpen) for (const seat of this.#seats) seat.releaseAt = undefined
    this.#isOpen = false
    this.#nextScoutAt = this.#clock.now() + ms
    this.#schedule()
  }

  /** Lets the calls go, oldest first and spread out, so that they do not fell the server again. */
  open(): void {
    this.#isOpen = true
    this.#scout = undefined
    const now = this.#clock.now()
    const gap = Math.min(timing.releaseGap, timing.releaseWithin / this.size)
    this.#seats.sort((one, other) => one.began - other.began)
    for (const [place, seat] of this.#seats.entries()) {
      // A call that is short of time leaves itself some for the answer.
      const latest = Math.min(seat.until, seat.deadline - timing.lastChance)
      seat.releaseAt = Math.min(now + (place + 1) * gap, latest)
    }
    this.#schedule()
  }

  /** Makes a call the scout. The next may follow after `ms`, even if this one hangs. */
  beginScouting(isRead: boolean, ms: number): Scout {
    const began = this.#clock.now()
    this.#scout = { began, isRead }
    this.#nextScoutAt = began + ms
    this.#schedule()
    return this.#scout
  }

  /** `hasFailed` is false for a scout that brought no news, such as one that was cancelled. */
  endScouting(scout: Scout, hasFailed: boolean): void {
    if (scout !== this.#scout) return
    this.#scout = undefined
    if (!hasFailed) this.#nextScoutAt = 0
    for (const seat of this.#seats.filter(({ scoutsFrom }) => scoutsFrom === Infinity)) {
      seat.leave('expired')
    }
    this.#schedule()
  }

  /** A write never scouts while a read can. */
  #candidates(): Seat[] {
    const able = this.#seats.filter(({ scoutsFrom }) => scoutsFrom < Infinity)
    const hasRead = this.#scout?.isRead || able.some(({ isRead }) => isRead)
    return hasRead ? able.filter(({ isRead }) => isRead) : able
  }

  #step(): void {
    const now = this.#clock.now()
    const due = this.#seats.filter(({ releaseAt, until }) => (releaseAt ?? until) <= now)
    for (const seat of due) seat.leave(this.#isOpen ? 'released' : 'expired')

    if (!this.#isOpen && this.untilNextScout === 0) {
      let best: Seat | undefined
      for (const seat of this.#candidates()) {
        if (seat.scoutsFrom <= now && (!best || isBetterScout(seat, best))) best = seat
      }
      best?.leave(this.beginScouting(best.isRead, timing.scoutPatience))
    }
    this.#schedule()
  }

  #schedule(): void {
    this.#cancelTimer?.()
    if (this.size === 0) return
    const now = this.#clock.now()
    let next = Math.min(...this.#seats.map(({ releaseAt, until }) => releaseAt ?? until))
    if (!this.#isOpen) {
      const firstAble = Math.min(...this.#candidates().map(({ scoutsFrom }) => scoutsFrom))
      next = Math.min(next, Math.max(firstAble, now + this.untilNextScout))
    }
    // A request in flight takes real time, like the client's own limits, whichever clock was given.
    const clock = this.#scout ? systemClock : this.#clock
    this.#cancelTimer = clock.setTimer(() => this.#step(), Math.max(0, Math.ceil(next - now)))
  }
}
