import { isPlain } from '../../is-plain.ts'
import { randomId } from '../../random-id.ts'
import type { Entry, Label } from './entry.ts'

const version = 2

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

const isText = (value: unknown): value is string => typeof value === 'string'

function isEntry(value: unknown): value is StoredEntry {
  const { scope, key, url, tags, bornAt, status, headers, data } = Object(value) as StoredEntry
  const hasLists = Array.isArray(tags) && tags.every(isText) && Array.isArray(headers)
  const hasNumbers = Number.isFinite(bornAt) && Number.isFinite(status)
  if (![scope, key, url].every(isText) || !hasLists || !hasNumbers || !isJson(data)) return false
  try {
    return !!new Headers(headers)
  } catch {
    return false
  }
}

function parseJson(text: string | null | undefined): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return undefined
  }
}

/** Nothing for text that is corrupt. */
export function parseEntry(text: string): StoredEntry | undefined {
  const value = parseJson(text)
  return isEntry(value) ? value : undefined
}

/** What a cache's first item says. */
export interface Head {
  /** It is a later release's, and must be left as it is. */
  isNewer?: boolean
  /** How many records follow it. Absent when it is missing, corrupt or of version 1. */
  count?: number
  /** Version 1 had all its entries in this one item. */
  entries?: StoredEntry[]
}

/** So that a corrupt count starts no endless read. Records beyond it are still found, one by one. */
const mostReadAtOnce = 10_000

export function parseHead(text: string | null | undefined): Head {
  const head = Object(parseJson(text)) as { version?: unknown; count: number; entries: unknown }
  if (head.version === 1 && Array.isArray(head.entries))
    return { entries: head.entries.filter(isEntry) }
  if (typeof head.version === 'number' && head.version > version) return { isNewer: true }
  const isValid = head.version === version && Number.isInteger(head.count) && head.count >= 0
  return isValid ? { count: Math.min(head.count, mostReadAtOnce) } : {}
}

/** Its text differs after each change, which is how other tabs learn of one. */
export const serializeHead = (count: number): string =>
  JSON.stringify({ version, count, stamp: randomId().slice(0, 8) })
