import type { State } from '../store/state.ts'
import { copy, type Fields } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'
import { failureReporter, type Fail } from './error.ts'
import { decode, encode, type Reading } from './format.ts'
import type { PersistOptions, PersistStorage } from './options.ts'
import { RestoreGuard } from './restore-guard.ts'
import { wait, type Steps } from './steps.ts'
import { keptKey, register, removeCopy } from './storage.ts'
import { StoredFields } from './stored-fields.ts'

interface Setup {
  id: string
  state: State
  storage: PersistStorage
  options: PersistOptions
  onWritten: () => void
}

/** What the storage held when last seen, which decides what the next write does. */
interface StoredCopy {
  /**
   * - `unread`: no read has worked yet.
   * - `replaceable`: the state has taken it in, or there is none.
   * - `outdated`: the same, but it needs a rewrite even if nothing changes.
   * - `precious`: the state lacks some of it, so it is set aside first.
   * - `newer`: a later release wrote it, so it is left alone.
   */
  status: 'unread' | 'replaceable' | 'outdated' | 'precious' | 'newer'
  text?: string | null
}

/** Keeps a store's chosen fields and one key of a storage in step. Its steps must not overlap. */
export class Replica {
  private readonly setup: Setup
  private readonly key: string
  private readonly fields: StoredFields
  private readonly fail: Fail
  private stored: StoredCopy = { status: 'unread' }
  /** Each field's fingerprint when it was last read from or written to the storage. */
  private saved: Map<string, string>
  private isStorageSlow = false
  private guard: RestoreGuard | undefined
  /** Grows at each sign-out. Work that began before one is dropped. */
  private epoch = 0

  constructor(setup: Setup) {
    this.setup = setup
    this.key = setup.options.key ?? setup.id
    this.fields = new StoredFields(setup.state, setup.options)
    this.fail = failureReporter(setup.id, setup.options)
    this.saved = this.printAll()
  }

  /** It reads every field, so an effect that calls it follows them all. */
  isUnsaved(): boolean {
    const changed = this.fields.keys.filter((field) => this.isChanged(field))
    return changed.length > 0 || this.stored.status === 'outdated'
  }

  /** Takes in what the storage holds, except for fields with unsaved changes. False if it could not. */
  *pull(): Steps<boolean> {
    const { epoch } = this
    const text = yield* this.read()
    if (text === undefined || epoch !== this.epoch) return false
    if (text === this.stored.text) return true
    const reading =
      text === null ? undefined : yield* decode(text, this.fields.defaults, this.setup.options)
    if (epoch !== this.epoch) return false

    const isFirst = this.stored.status === 'unread'
    this.stored = { status: 'replaceable', text }
    if (reading) yield* this.act(reading, isFirst)
    else if (this.setup.options.sync && !isFirst) this.followSignOut()
    return true
  }

  /** Saves unsaved changes. `isLeaving`: the page may not live to see a slow read end. */
  *push(isLeaving: boolean): Steps {
    const { epoch } = this
    if (!this.isUnsaved()) return
    // Another tab, perhaps of a newer release, may have written since the last look.
    const skipsRead = isLeaving && this.isStorageSlow && this.stored.status !== 'unread'
    if (!skipsRead && !(yield* this.pull())) return
    if (this.stored.status === 'newer') return
    if (this.stored.status === 'precious')
      yield* wait(this.setup.storage.setItem(keptKey(this.key), this.stored.text!))
    if (epoch === this.epoch && this.isUnsaved()) yield* this.write()
  }

  /** Takes the present state as saved, drops work in flight, and gives the steps that remove the copy. */
  forget(): Steps {
    this.epoch++
    this.guard?.stop()
    this.saved = this.printAll()
    if (this.stored.status === 'outdated') this.stored.status = 'replaceable'
    return this.remove()
  }

  /** The stored text, `null` for none, and `undefined` after a failure. */
  private *read(): Steps<string | null | undefined> {
    try {
      const answer = this.setup.storage.getItem(this.key)
      this.isStorageSlow = typeof answer === 'object' && answer !== null
      return (yield* wait(answer)) ?? null
    } catch (cause) {
      this.fail('read-failed', cause)
    }
  }

  private *write(): Steps {
    const { id, storage, options, onWritten } = this.setup
    const { epoch } = this
    const prints = this.printAll()
    let text: string
    try {
      text = encode(id, options.version ?? 1, this.fields.getAll(), this.fields.defaults)
    } catch (cause) {
      // The cause itself holds the whole state.
      return this.fail('unserializable', { path: (cause as { path?: string }).path })
    }
    yield* wait(storage.setItem(this.key, text))
    if (epoch !== this.epoch) return
    this.saved = prints
    this.stored = { status: 'replaceable', text }
    onWritten()
    yield* register(storage, this.key)
  }

  private *remove(): Steps {
    yield* removeCopy(this.setup.storage, this.key)
    this.stored = { status: 'replaceable', text: null }
  }

  private *act(reading: Reading, isFirst: boolean): Steps {
    if (reading.kind === 'expired') {
      yield* this.remove()
    } else if (reading.kind === 'refused') {
      this.stored.status = reading.code === 'newer-version' ? 'newer' : 'precious'
      this.fail(reading.code, reading.cause)
    } else if (isFirst || this.setup.options.sync) {
      this.restore(reading, isFirst)
    }
  }

  private restore({ fields, isOld }: Reading & { kind: 'state' }, isFirst: boolean): void {
    const offered = this.fields.keys.filter((field) => Object.hasOwn(fields, field))
    const wanted = offered.filter((field) => !this.isChanged(field))
    // An earlier release may have stored what is now omitted.
    if (isOld || this.fields.holdsOmitted(fields)) this.stored.status = 'outdated'
    // A change made before the restore wins, but must not destroy what it never saw.
    if (isFirst && wanted.length < offered.length) this.stored.status = 'precious'
    try {
      this.take(this.fields.withoutOmitted(fields), wanted)
    } catch (cause) {
      this.stored.status = 'precious'
      this.fail('invalid', cause)
    }
  }

  private take(values: Fields, wanted: string[]): void {
    const { state } = this.setup
    const changed = wanted.filter(
      (field) => fingerprint(values[field]) !== this.fields.print(field),
    )
    const next = Object.fromEntries(
      wanted.map((field) => [
        field,
        changed.includes(field) ? this.fields.withOmitted(field, values[field]) : state.get(field),
      ]),
    )
    const untouched = copy(next)
    this.guard?.stop()
    try {
      for (const field of changed) state.set(field, next[field])
      this.guard = new RestoreGuard(state, untouched)
    } finally {
      for (const field of wanted) this.saved.set(field, this.fields.print(field))
    }
  }

  /** Another tab signed out, so unsaved changes go too. */
  private followSignOut(): void {
    this.guard?.stop()
    this.fields.reset()
    this.saved = this.printAll()
  }

  private isChanged(field: string): boolean {
    return this.fields.print(field) !== this.saved.get(field)
  }

  private printAll(): Map<string, string> {
    return new Map(this.fields.keys.map((field) => [field, this.fields.print(field)]))
  }
}
