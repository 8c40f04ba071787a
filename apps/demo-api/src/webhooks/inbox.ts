import type { Logger } from '@seawall/resilience'
import { z } from 'zod'
import type { WebhookRecord } from '../contract/index.ts'
import { digest, isSame, sign } from '../crypto.ts'

export interface Delivery {
  id: string
  /** In seconds since the epoch. */
  timestamp: string
  signature: string
  body: string
}

const eventShape = z.strictObject({
  type: z.string().max(50),
  subject: z.string().max(100),
  sequence: z.int().min(1),
  /** Makes the first handling fail, to show quarantine and replay. */
  failsOnce: z.boolean().optional(),
})
type Event = z.infer<typeof eventShape>

const toleranceSeconds = 300
const maxRecords = 200

function readEvent(body: string): Event | undefined {
  try {
    return eventShape.parse(JSON.parse(body))
  } catch {
    return undefined
  }
}

/** Verifies, deduplicates and orders one scope's webhooks. A body is never logged or shown. */
export class Inbox {
  readonly records: WebhookRecord[] = []
  readonly #events = new WeakMap<WebhookRecord, Event>()
  readonly #secret: string
  readonly #log: Logger
  #completed = 0

  constructor(secret: string, log: Logger) {
    this.#secret = secret
    this.#log = log
  }

  /** What the provider would send, with the secret that it shares with the shop. */
  seal(id: string, payload: unknown, at = Date.now()): Delivery {
    const unsigned = { id, timestamp: `${Math.floor(at / 1000)}`, body: JSON.stringify(payload) }
    return { ...unsigned, signature: this.#signature(unsigned) }
  }

  receive(delivery: Delivery): WebhookRecord {
    const { id, timestamp, signature, body } = delivery
    const isRepeat = this.records.some((past) => past.id === id && past.state !== 'rejected')
    const record: WebhookRecord = {
      id,
      digest: digest(body),
      receivedAt: Date.now(),
      state: 'waiting',
    }
    if (this.records.push(record) > maxRecords) this.records.shift()
    this.#note('received', record)

    if (!isSame(signature, this.#signature(delivery)))
      return this.#end(record, 'rejected', 'signature')
    if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= toleranceSeconds)) {
      return this.#end(record, 'rejected', 'timestamp')
    }
    if (isRepeat) return this.#end(record, 'duplicate')
    const event = readEvent(body)
    if (!event) return this.#end(record, 'quarantined', 'shape')
    this.#events.set(
      Object.assign(record, { subject: event.subject, sequence: event.sequence }),
      event,
    )
    this.#handleInOrder(event.subject)
    return record
  }

  /** Tries a quarantined event again. One with a changed shape stays where it is. */
  replay(id: string): WebhookRecord | undefined {
    const record = this.records.find((past) => past.id === id && past.state === 'quarantined')
    if (record?.subject === undefined) return record
    Object.assign(record, { state: 'waiting', reason: undefined })
    this.#handleInOrder(record.subject)
    return record
  }

  #handleInOrder(subject: string): void {
    const own = this.records
      .filter((record) => record.subject === subject)
      .sort((a, b) => a.sequence! - b.sequence!)
    let next = (own.findLast(({ state }) => state === 'completed')?.sequence ?? 0) + 1
    for (const record of own.filter(({ state }) => state === 'waiting')) {
      if (record.sequence! > next) return
      if (record.sequence! < next) this.#end(record, 'duplicate')
      else if (this.#handle(record)) next++
    }
  }

  #handle(record: WebhookRecord): boolean {
    const event = this.#events.get(record)!
    this.#note('handed-off', record)
    if (event.failsOnce) {
      event.failsOnce = false
      this.#end(record, 'quarantined', 'handler')
      return false
    }
    record.order = ++this.#completed
    this.#end(record, 'completed')
    return true
  }

  #end(
    record: WebhookRecord,
    state: WebhookRecord['state'],
    reason?: WebhookRecord['reason'],
  ): WebhookRecord {
    this.#note(state, Object.assign(record, { state, reason }))
    return record
  }

  #note(stage: string, { id, digest, reason }: WebhookRecord): void {
    this.#log[reason ? 'warn' : 'info'](`webhook-${stage}`, {
      dependency: 'webhooks',
      eventId: id,
      digest,
      category: reason,
    })
  }

  #signature({ id, timestamp, body }: Omit<Delivery, 'signature'>): string {
    return `v1,${sign(this.#secret, `${id}.${timestamp}.${body}`)}`
  }
}
