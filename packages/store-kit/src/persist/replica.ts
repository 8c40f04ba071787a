import type { State } from '../store/state.ts'
import { UserScope } from '../user-scope.ts'
import { copy, type Fields } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'
import { ChangeTimes } from './change-times.ts'
import { encodeChanges, writeTexts, type Texts } from './copy-writer.ts'
import { failureReporter, type Fail } from './error.ts'
import { decode, type Reading } from './format.ts'
import type { PersistOptions, PersistStorage } from './options.ts'
import { RestoreGuard } from './restore-guard.ts'
import { baseKey, headIdIn } from './split-copy.ts'
import { wait, type Steps } from './steps.ts'
import { register, removeCopy } from './storage.ts'
import { StoredFields } from './stored-fields.ts'

interface Setup {
  id: string
  state: State
  storage: PersistStorage
  options: PersistOptions
  onWritten: () => void
  onStateChange: () => void
  /** The user may have changed. */
  onScopeChange: () => void
}

/** What the storage held when last seen, which decides what the next write does. */
interface StoredCopy {
  /**
   * - `unread`: no read has worked yet.
   * - `replaceable`: the state has taken it in, it is another user's, or there is none.
   * - `outdated`: the same, but it needs a rewrite even if nothing changes.
   * - `precious`: the state lacks some of it, so it is set aside first.
   * - `newer`: a later release wrote it, so it is left alone.
   */
  status: 'unread' | 'replaceable' | 'outdated' | 'precious' | 'newer'
  text?: string | null
  /** Where `text` is a head, its base as it was read. */
  base?: string | null
  /** The fingerprints of the fields that the base is known to hold. */
  inBase?: ReadonlyMap<string, string>
}

/**
 * Keeps a store's chosen fields and one key of a storage in step, until the current effect scope
 * ends. Its steps, other than `identify`, must not overlap.
 */
export class Replica {
  private readonly setup: Setup
  private readonly key: string
  private readonly fields: StoredFields
  private readonly scope: UserScope | undefined
  private readonly times = new ChangeTimes()
  private readonly fail: Fail
  private stored: StoredCopy = { status: 'unread' }
  /** Each field's fingerprint when it was last read from or written to the storage. */
  private saved: Map<string, string>
  private isStorageSlow = false
  private guard: RestoreGuard | undefined
  /** Grows at each sign-out and each change of user. Work that began before one is dropped. */
  private epoch = 0
  private signOuts = 0

  constructor(setup: Setup) {
    const { id, state, options } = setup
    this.setup = setup
    this.key = options.key ?? id
    this.fields = new StoredFields(state, options, setup.onStateChange)
    this.fail = failureReporter(id, options.onError)
    this.saved = this.fields.printAll()
    this.scope =
      options.scope &&
      new UserScope(options.scope, {
        onChange: (previous) => this.changeUser(previous),
        onStale: setup.onScopeChange,
      })
  }

  get isVisitors(): boolean {
    return this.scope?.user === undefined
  }

  isUnsaved(): boolean {
    return this.changedFields().length > 0 || this.stored.status === 'outdated'
  }

  recheck(): void {
    this.fields.recheck()
  }

  /** Asks who the user is. False if the scope failed. */
  *identify(): Steps<boolean> {
    try {
      yield* wait(this.scope?.ask())
      return true
    } catch (cause) {
      this.fail('read-failed', cause)
      return false
    }
  }

  /** Takes in what the storage holds, except for fields with unsaved changes. False if it could not. */
  *pull(): Steps<boolean> {
    const { signOuts } = this
    if (!(yield* this.identify()) || signOuts !== this.signOuts) return false
    const { epoch } = this
    const text = yield* this.read(this.key)
    if (text === undefined) return false
    const isNew = text !== null && text !== this.stored.text
    const hasBase = isNew && headIdIn(text) !== undefined
    const base = hasBase ? yield* this.read(baseKey(this.key)) : undefined
    if (hasBase && base === undefined) return false
    const reader = { defaults: this.fields.defaults, user: this.scope?.user }
    const reading = isNew ? yield* decode({ text, base }, reader, this.setup.options) : undefined
    // Vue does not report every change of user.
    if (this.isStorageSlow && !(yield* this.identify())) return false
    if (signOuts !== this.signOuts) return false
    if (epoch !== this.epoch) return yield* this.pull()
    if (text === this.stored.text) return true

    const isFirst = this.stored.status === 'unread'
    this.stored = { status: 'replaceable', text, base }
    if (reading) yield* this.act(reading, isFirst)
    else if (this.setup.options.sync && !isFirst) this.dropState()
    return true
  }

  /** Saves unsaved changes. `isLeaving`: the page may not live to see a slow read end. */
  *push(isLeaving: boolean): Steps {
    if (!this.isUnsaved()) return
    const hurries = isLeaving && this.isStorageSlow
    if (hurries && !(yield* this.identify())) return
    // Another tab, perhaps of a newer release, may have written since the last look.
    const skipsRead = hurries && this.stored.status !== 'unread'
    if (!skipsRead && !(yield* this.pull())) return
    if (this.stored.status !== 'newer' && this.isUnsaved()) yield* this.write(hurries)
  }

  /** Takes the present state as saved, drops work in flight, and gives the steps that remove the copy. */
  forget(): Steps {
    this.epoch++
    this.signOuts++
    // The state is nobody's now, so what is entered next passes to whoever signs in.
    if (this.scope) this.scope.user = undefined
    // A tab that misses the removal must not take its values for the later ones.
    this.times.stamp(this.fields.keys)
    this.guard?.stop()
    this.saved = this.fields.printAll()
    if (this.stored.status === 'outdated') this.stored.status = 'replaceable'
    return this.remove()
  }

  /** The stored text, `null` for none, and `undefined` after a failure. */
  private *read(key: string): Steps<string | null | undefined> {
    try {
      const answer = this.setup.storage.getItem(key)
      this.isStorageSlow = typeof answer === 'object' && answer !== null
      return (yield* wait(answer)) ?? null
    } catch (cause) {
      this.fail('read-failed', cause)
    }
  }

  private *write(hurries: boolean): Steps {
    const { id, storage, options, onWritten } = this.setup
    const { epoch } = this
    const prints = this.fields.printAll()
    this.times.stamp(this.changedFields())
    const envelope = {
      store: id,
      version: options.version ?? 1,
      owner: this.scope?.user,
      changedAt: options.sync ? this.times.toRecord() : undefined,
    }
    const { status, text, base, inBase } = this.stored
    const precious = status === 'precious' ? [text, base].filter(Boolean).join('\n') : undefined
    const before = { text, precious, inBase, hurries }
    let texts: Texts
    try {
      texts = encodeChanges(this.fields, prints, envelope, before)
    } catch (cause) {
      // The cause itself holds the whole state.
      return this.fail('unserializable', { path: (cause as { path?: string }).path })
    }
    // A write that fails halfway may have replaced the base.
    this.stored.inBase = undefined
    const { hasLostCopy, ...written } = yield* writeTexts(storage, this.key, texts, before)
    if (hasLostCopy) this.fail('copy-lost')
    if (epoch !== this.epoch) return
    this.saved = prints
    this.stored = { status: 'replaceable', ...written }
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
    } else if (reading.kind === 'state' && (isFirst || this.setup.options.sync)) {
      this.restore(reading, isFirst)
    }
  }

  private restore(reading: Reading & { kind: 'state' }, isFirst: boolean): void {
    const { fields, isOld, owner, timeOf } = reading
    const offered = this.fields.keys.filter((field) => Object.hasOwn(fields, field))
    const behind = this.setup.options.sync ? this.times.merge(offered, timeOf) : []
    const wanted = offered.filter((field) => !this.isChanged(field) && !behind.includes(field))
    const passesToUser = isFirst && owner !== this.scope?.user
    if (behind.length || passesToUser) this.stored.status = 'outdated'
    // An earlier release may have stored what is now omitted.
    if (isOld || this.fields.holdsOmitted(fields)) this.stored.status = 'outdated'
    // A change made before the restore wins, but must not destroy what it never saw.
    if (isFirst && wanted.length + behind.length < offered.length) this.stored.status = 'precious'
    try {
      this.take(this.fields.withoutOmitted(fields), wanted)
    } catch (cause) {
      this.stored.status = 'precious'
      this.fail('invalid', cause)
    }
    if (this.stored.status === 'replaceable') this.noteBase(reading, wanted)
  }

  /** Lets the next write keep the base, unless that is a visitor's or has a field that is no longer picked. */
  private noteBase(
    { fields, owner, fromHead }: Reading & { kind: 'state' },
    taken: string[],
  ): void {
    const hasOtherFields = Object.keys(fields).some((field) => !this.fields.keys.includes(field))
    if (!fromHead || owner !== this.scope?.user || hasOtherFields) return
    const fromBase = taken.filter((field) => !fromHead.includes(field))
    this.stored.inBase = new Map(fromBase.map((field) => [field, this.fields.print(field)]))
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

  /** What a visitor has entered passes to whoever signs in. */
  private changeUser(previous: string | undefined): void {
    this.epoch++
    this.stored = { status: 'unread' }
    this.times.clear()
    if (previous !== undefined) this.dropState()
  }

  /** The user has gone, here or in another tab, so unsaved changes go too. */
  private dropState(): void {
    this.times.clear()
    this.guard?.stop()
    this.fields.reset()
    this.saved = this.fields.printAll()
  }

  private changedFields(): string[] {
    return this.fields.keys.filter((field) => this.isChanged(field))
  }

  private isChanged(field: string): boolean {
    return this.fields.print(field) !== this.saved.get(field)
  }
}
