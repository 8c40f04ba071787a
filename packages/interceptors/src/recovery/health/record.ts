import type { Clock } from '@seawall/resilience'
import type { Story } from '../../observing/events.ts'
import { timing } from './timing.ts'
import type { HealthScope, HealthState } from './types.ts'
import { WaitingRoom, type Scout } from './waiting-room.ts'

/** One attempt, as evidence. */
export interface Witness {
  /** Attempts are numbered as they begin, which orders them better than a clock does. */
  readonly serial: number
  readonly story?: Story
}

export interface Surroundings {
  readonly clock: Clock
  readonly random: () => number
  onChange: (record: HealthRecord) => void
}

type Phase = 'healthy' | 'recovering' | 'down'

/**
 * What is known of one destination. It goes from `healthy` to `recovering` by failures in a row,
 * to `down` when they last, and back by one success. Only evidence moves it, never a timer.
 */
export class HealthRecord {
  readonly name: string
  readonly scope: HealthScope
  phase: Phase = 'healthy'
  /** In a row. */
  failures = 0
  /** The serials of the first of those failures, and of the newest attempt that got through. */
  firstFailure = 0
  lastSuccess = 0
  /** Made when it is first needed. */
  room: WaitingRoom | undefined
  #doubtBegan = 0
  #doubtEnded = -Infinity
  #lastHeard = 0
  /** The call that last failed here. It is told of a change that no call has caused. */
  #lastStory: Story | undefined
  readonly #around: Surroundings

  constructor(name: string, scope: HealthScope, around: Surroundings) {
    this.name = name
    this.scope = scope
    this.#around = around
  }

  get isInDoubt(): boolean {
    return this.phase !== 'healthy'
  }

  get state(): HealthState {
    return this.isInDoubt && this.scope === 'browser' ? 'offline' : this.phase
  }

  /** `isEnough` says whether this many failures in a row put the destination in doubt. */
  fail({ serial, story }: Witness, isEnough: (failures: number) => boolean = isThird): void {
    // An attempt from before the last success tells of trouble that is over.
    if (serial < this.lastSuccess) return
    if (this.failures === 0) this.firstFailure = serial
    this.failures += 1
    this.#lastHeard = this.#around.clock.now()
    this.#lastStory = story

    if (this.phase === 'healthy') {
      const isRelapse = this.#lastHeard - this.#doubtEnded < timing.probation
      if (isEnough(isRelapse ? this.failures + 1 : this.failures)) this.#doubt(story)
    } else if (this.phase === 'recovering') {
      const hasLasted = this.#lastHeard - this.#doubtBegan >= timing.downAfter
      this.room!.close(this.#draw(hasLasted ? timing.probeEvery : timing.scoutAfter))
      if (hasLasted) this.#enter('down', story)
    }
  }

  succeed({ serial, story }: Witness): void {
    if (serial > this.lastSuccess) this.lastSuccess = serial
    if (this.failures > 0) this.reset(story)
  }

  reset(story = this.#lastStory): void {
    this.failures = 0
    this.#lastStory = undefined
    if (!this.isInDoubt) return
    this.#doubtEnded = this.#around.clock.now()
    this.room!.open()
    this.#enter('healthy', story)
  }

  /** Has the next call ask at once, as when the doubt had just begun. */
  reconsider(story = this.#lastStory): void {
    if (!this.isInDoubt) return
    this.#lastHeard = this.#around.clock.now()
    this.#doubt(story, 0)
  }

  get isStale(): boolean {
    return this.#around.clock.now() - this.#lastHeard > timing.staleAfter
  }

  /** Makes a call that will not wait the scout, if one is due. */
  probe(isRead: boolean): Scout | undefined {
    const room = this.room!
    if (room.untilNextScout > 0) return
    return room.beginScouting(isRead, this.#draw(timing.probeEvery))
  }

  /** Paces the scouts after one has failed, whichever record its failure counted against. */
  rest(): void {
    if (this.isInDoubt) this.room!.close(this.#draw(this.#pace))
  }

  get #pace(): readonly [number, number] {
    return this.phase === 'down' ? timing.probeEvery : timing.scoutAfter
  }

  #doubt(story: Story | undefined, scoutAfter = this.#draw(timing.scoutAfter)): void {
    this.#doubtBegan = this.#around.clock.now()
    this.room ??= new WaitingRoom(this.#around.clock, () => this.#around.onChange(this))
    this.room.close(scoutAfter)
    this.#enter('recovering', story)
  }

  #enter(phase: Phase, story: Story | undefined): void {
    const previous = this.state
    this.phase = phase
    const { name: destination, state } = this
    if (state === previous) return
    story?.tell({ type: 'health', destination, state, previous })
    this.#around.onChange(this)
  }

  #draw([least, most]: readonly [number, number]): number {
    return least + this.#around.random() * (most - least)
  }
}

const isThird = (failures: number): boolean => failures >= timing.failuresToDoubt
