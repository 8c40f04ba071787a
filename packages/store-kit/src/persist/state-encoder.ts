import { stringify } from 'devalue'
import { removedDefaults } from './defaults.ts'
import type { StoredFields } from './stored-fields.ts'

export interface EncodedState {
  /** In devalue's flat form. */
  text: string
  /** The paths of the default keys that the user has deleted. */
  removed: string[][]
}

interface Part extends EncodedState {
  /** The objects of the state that it was made from. */
  sources: ReadonlyMap<unknown, unknown>
}

interface LargePart extends Part {
  revision: string
  root: object
  /** The entries after the root, as text, and how many they are. */
  body: string
  count: number
}

/** Encodes the state, and keeps the text of its large fields for as long as they do not change. */
export class StateEncoder {
  private readonly fields: StoredFields
  private large: LargePart | undefined

  constructor(fields: StoredFields) {
    this.fields = fields
  }

  encode(): EncodedState {
    const { keys } = this.fields
    const largeKeys = keys.filter((key) => this.fields.printOf(key).isLarge)
    if (!largeKeys.length || largeKeys.length === keys.length) {
      this.large = undefined
      return this.part(keys)
    }
    const small = this.part(keys.filter((key) => !largeKeys.includes(key)))
    return join(this.largePart(largeKeys), small) ?? this.part(keys)
  }

  private part(keys: string[]): Part {
    const { values, sources } = this.fields.snapshot(keys)
    const removed = removedDefaults(values, this.fields.defaults)
    return { text: stringify(values), removed, sources }
  }

  private largePart(keys: string[]): LargePart {
    const revision = JSON.stringify(keys.map((key) => [key, this.fields.printOf(key).revision]))
    if (this.large?.revision === revision) return this.large
    const part = this.part(keys)
    const [root, ...entries] = JSON.parse(part.text) as [object, ...unknown[]]
    const body = JSON.stringify(entries).slice(1, -1)
    return (this.large = { ...part, text: '', revision, root, body, count: entries.length })
  }
}

/** Nothing if the two share an object, which must come back as one, or an entry cannot be moved. */
function join(large: LargePart, small: Part): EncodedState | undefined {
  for (const source of small.sources.keys()) if (large.sources.has(source)) return
  const moved = (JSON.parse(small.text) as unknown[]).map((entry) => shift(entry, large.count))
  if (moved.includes(undefined)) return
  const [root, ...entries] = moved
  const head = JSON.stringify({ ...large.root, ...(root as object) })
  const tail = entries.map((entry) => `,${JSON.stringify(entry)}`).join('')
  return { text: `[${head},${large.body}${tail}]`, removed: [...large.removed, ...small.removed] }
}

/** An entry of the flat form refers to others by index. One below 0 stands for a constant. */
function shift(entry: unknown, by: number): unknown {
  const move = (index: unknown): unknown => (Number(index) > 0 ? Number(index) + by : index)
  if (typeof entry !== 'object' || entry === null) return entry
  if (!Array.isArray(entry))
    return Object.fromEntries(Object.entries(entry).map(([key, index]) => [key, move(index)]))

  const [tag, ...indexes] = entry as unknown[]
  if (tag === 'Date' || tag === 'BigInt') return entry
  if (tag === 'Map' || tag === 'Set') return [tag, ...indexes.map(move)]
  const sparseArray = -7
  return typeof tag === 'string' || tag === sparseArray ? undefined : entry.map(move)
}
