import { supersedes, type SessionRecord } from './record.ts'
import { savedSession, type Saved } from './saved.ts'
import type { SessionOptions, SessionStatus, Tokens } from './types.ts'

/** Is called with each new record, and the status before it. */
type OnChange = (record: SessionRecord, previous: SessionStatus) => void

/** The record that a session holds, kept in step with storage and with the other tabs. */
export class SessionState {
  record: SessionRecord = { at: 0, since: 0 }
  status: SessionStatus = 'unknown'
  /** What happened before this page loaded is no change of user. */
  signInId: number = Date.now()
  readonly #saved: Saved
  readonly #channel: BroadcastChannel | undefined
  readonly #onChange: OnChange

  constructor(key: string, storage: SessionOptions['storage'], inTab: boolean, onChange: OnChange) {
    this.#saved = savedSession(key, storage, inTab)
    this.#onChange = onChange
    if (!inTab || !globalThis.BroadcastChannel) return
    this.#channel = new BroadcastChannel(key)
    this.#channel.onmessage = ({ data }: MessageEvent<string>) => {
      const next = JSON.parse(data) as SessionRecord
      if (!supersedes(next, this.record, false)) return
      const record = this.#merged(next)
      // `sessionStorage` is this tab's own, so the sender could not write to it.
      if (storage !== 'local') this.#saved.write(record)
      this.hold(record)
    }
  }

  /** A time that is later than all that this tab knows of. */
  stamp(): number {
    return Math.max(Date.now(), this.record.at, this.signInId) + 1
  }

  /** Takes in what another tab has stored, of which no message may have come yet. */
  sync(): void {
    for (const next of this.#saved.read()) {
      if (supersedes(next, this.record, true)) this.hold(this.#merged(next))
    }
  }

  /** Signs every tab in or, without tokens, out. */
  change(tokens?: Tokens): void {
    const at = this.stamp()
    this.publish({ at, since: at, tokens })
  }

  publish(record: SessionRecord): void {
    this.#saved.write(record)
    this.#channel?.postMessage(JSON.stringify(record))
    this.hold(record)
  }

  /** Changes this tab alone. */
  hold(record: SessionRecord): void {
    const previous = this.status
    this.record = record
    this.signInId = Math.max(this.signInId, record.since)
    this.status = record.tokens ? 'signed-in' : 'signed-out'
    this.#onChange(record, previous)
  }

  /** A tab that has just loaded does not know when the user signed in, and this one may. */
  #merged(next: SessionRecord): SessionRecord {
    return next.since < this.record.since ? { ...next, since: this.record.since } : next
  }
}
