import { Registry } from '../../destination/registry.ts'
import { HealthRecord, type Surroundings, type Witness } from './record.ts'
import { timing } from './timing.ts'

/** The health of an origin as a whole. */
export class Site {
  /** Whether connections work. It holds every call to the origin. */
  readonly connection: HealthRecord
  /**
   * Whether several of its parts are failing together, as behind a proxy during a restart. It holds
   * only the calls to those parts, so that two dead widgets never block checkout.
   */
  readonly common: HealthRecord
  readonly #failing = new Registry<HealthRecord>()

  constructor(origin: string, around: Surroundings) {
    this.connection = new HealthRecord(origin, 'origin', around)
    this.common = new HealthRecord(origin, 'origin', around)
  }

  isFailingWithOthers(part: HealthRecord | undefined): boolean {
    return part !== undefined && this.#failing.has(part.name)
  }

  /** Whether the rest of the origin has answered since this part began to fail. */
  isFailingAlone(part: HealthRecord): boolean {
    return part.firstFailure < this.common.lastSuccess
  }

  partFailed(part: HealthRecord, witness: Witness): void {
    if (part.failures === 0 || this.isFailingAlone(part)) return
    this.#failing.put(part.name, part)
    const hasSpread = this.#failing.size > 1
    this.common.fail(witness, (failures) => hasSpread && failures >= timing.failuresToDoubt)
  }

  /** When one of the parts that failed together is back, the others are taken to be back too. */
  partAnswered(hadFailed: boolean, witness: Witness): void {
    const isOver = hadFailed && this.common.isInDoubt
    this.common.succeed(witness)
    if (this.#failing.size === 0) return
    if (isOver) for (const part of this.#failing.values()) part.succeed(witness)
    this.#failing.clear()
  }
}
