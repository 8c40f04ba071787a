import type { State } from '../store/state.ts'
import { copy, isPlain, type Fields } from '../values/copy.ts'
import { FieldPrint } from './field-print.ts'
import type { PersistOptions } from './options.ts'

type Path = string[]

/** The part of a store's state that `pick` and `omit` leave for the storage. */
export class StoredFields {
  readonly keys: string[]
  readonly defaults: Fields
  private readonly state: State
  private readonly picked: readonly string[]
  private readonly omitted: Path[]
  private readonly prints: Map<string, FieldPrint>

  constructor(
    state: State,
    { pick = state.keys, omit = [] }: PersistOptions,
    onChange: () => void,
  ) {
    this.state = state
    this.picked = pick
    this.omitted = omit.map((path) => path.split('.'))
    this.keys = pick.filter((key) => !omit.includes(key))
    this.defaults = this.withoutOmitted(state.defaults)
    this.prints = new Map(
      this.keys.map((key) => [key, new FieldPrint(() => this.get(key), onChange)]),
    )
  }

  get(key: string): unknown {
    return this.withoutOmitted({ [key]: this.state.get(key) })[key]
  }

  /** A copy of these fields for the storage. */
  snapshot(keys: string[]): Fields {
    return this.prunedCopy(Object.fromEntries(keys.map((key) => [key, this.state.get(key)])))
  }

  print(key: string): string {
    return this.printOf(key).get()
  }

  printAll(): Map<string, string> {
    return new Map(this.keys.map((key) => [key, this.print(key)]))
  }

  /** Looks for changes that Vue cannot see, as inside a shallow ref, also in large fields. */
  recheck(): void {
    for (const print of this.prints.values()) print.recheck()
  }

  hasLargeAndSmall(): boolean {
    const large = this.keys.filter((key) => this.printOf(key).isLarge)
    return large.length > 0 && large.length < this.keys.length
  }

  /** Whether these fields are small, and share no object with another, which must come back as one. */
  canStandAlone(keys: string[]): boolean {
    if (keys.some((key) => this.printOf(key).isLarge)) return false
    const objectsOf = (key: string): ReadonlySet<unknown> =>
      this.printOf(key).objects(this.state.get(key))
    const own = keys.flatMap((key) => [...objectsOf(key)])
    const others = this.keys.filter((key) => !keys.includes(key))
    return !others.some((key) => own.some((object) => objectsOf(key).has(object)))
  }

  /** A stored value, completed with what is omitted inside that field as it is now. */
  withOmitted(key: string, value: unknown): unknown {
    const next = { [key]: value }
    const present = { [key]: this.state.get(key) }
    for (const path of this.omitted) {
      const name = path.at(-1)!
      const target = ownerOf(next, path)
      const source = ownerOf(present, path)
      if (target && source && Object.hasOwn(source, name)) target[name] = source[name]
    }
    return value
  }

  /** Omitted fields go back to their defaults too. */
  reset(): void {
    const defaults = copy(this.state.defaults)
    for (const key of this.picked) this.state.set(key, defaults[key])
  }

  holdsOmitted(fields: Fields): boolean {
    return this.omitted.some((path) => Object.hasOwn(ownerOf(fields, path) ?? {}, path.at(-1)!))
  }

  withoutOmitted(fields: Fields): Fields {
    return this.holdsOmitted(fields) ? this.prunedCopy(fields) : fields
  }

  private printOf(key: string): FieldPrint {
    return this.prints.get(key)!
  }

  /** A deep copy, so that an object which is also reached another way loses the field there too. */
  private prunedCopy(fields: Fields): Fields {
    const result = copy(fields, { entersRaw: true })
    for (const path of this.omitted) delete ownerOf(result, path)?.[path.at(-1)!]
    return result
  }
}

/** The object that holds a path's last key. */
function ownerOf(root: Fields, path: Path): Fields | undefined {
  let owner = root
  for (const key of path.slice(0, -1)) {
    const inner = Object.hasOwn(owner, key) ? owner[key] : undefined
    if (!isPlain(inner) && !Array.isArray(inner)) return
    owner = inner as Fields
  }
  return owner
}
