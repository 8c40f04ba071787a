import { isPlain } from '../../is-plain.ts'
import type { Entry, Label } from './entry.ts'

const version = 1

export interface StoredEntry extends Label {
  /** Digests of the user's name and of the request. */
  scope: string
  key: string
  status: number
  headers: [string, string][]
  data?: unknown
}

/** A header with one of these in its name may hold a secret. */
const secretWords = ['cookie', 'auth', 'token', 'secret', 'session', 'api-key', 'apikey']

/** A deeper answer stays in memory, because `JSON.stringify` could run out of stack. */
const deepest = 500

/** Whether JSON gives the value back as it is. */
function isJson(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object') return typeof value !== 'bigint' && typeof value !== 'function'
  if (value === null) return true
  if (depth >= deepest || !(Array.isArray(value) || isPlain(value))) return false
  return Object.values(value).every((member) => isJson(member, depth + 1))
}

/** Nothing for an answer that is not text or JSON. */
export function toStored(scope: string, key: string, entry: Entry): StoredEntry | undefined {
  const { url, tags, variant, bornAt, response } = entry
  if (!isJson(response.data)) return
  const headers = [...response.headers].filter(
    ([name]) => !secretWords.some((word) => name.includes(word)),
  )
  const { status, data } = response
  return { scope, key, url, tags, variant, bornAt, status, headers, data }
}

export function fromStored(stored: StoredEntry, requested: string): Entry {
  const { url, tags, variant, bornAt, status, headers, data } = stored
  const response = { status, headers: new Headers(headers), data, url: requested }
  return { url, tags, variant, bornAt, response, ttl: 0 }
}

function isEntry(value: unknown): value is StoredEntry {
  const { key, url, tags, bornAt, headers } = Object(value) as Partial<StoredEntry>
  const hasLists = Array.isArray(tags) && Array.isArray(headers)
  return (
    typeof key === 'string' && typeof url === 'string' && typeof bornAt === 'number' && hasLists
  )
}

/** Text that is corrupt holds no entries. `newer` is a later release's, which must be left as it is. */
export function parse(text: string | null | undefined): StoredEntry[] | 'newer' {
  try {
    const stored = JSON.parse(text ?? '') as { version: number; entries: unknown[] }
    if (stored.version > version) return 'newer'
    return stored.version === version ? stored.entries.filter(isEntry) : []
  } catch {
    return []
  }
}

/** As many of the last entries as fit in `limit` characters. Nothing when none does. */
export function serialize(entries: readonly StoredEntry[], limit: number): string | undefined {
  const wrap = (items: string[]): string => `{"version":${version},"entries":[${items.join()}]}`
  const kept: string[] = []
  let room = limit - wrap([]).length
  for (const entry of entries.toReversed()) {
    const text = JSON.stringify(entry)
    if (text.length >= room) continue
    room -= text.length + 1
    kept.unshift(text)
  }
  return kept.length > 0 ? wrap(kept) : undefined
}
