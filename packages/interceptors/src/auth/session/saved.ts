import type { SessionRecord } from './record.ts'
import type { SessionOptions, TokenStorage } from './types.ts'

const version = 1

export interface Saved {
  read: () => SessionRecord[]
  write: (record: SessionRecord) => void
}

interface Place {
  area: TokenStorage
  name: string
  /** One place is for a record with tokens, and the other for one without. */
  holdsTokens: boolean
}

/** Storage may be blocked, full or corrupt. The session then lives in memory. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

function areaOf(storage: SessionOptions['storage'], inTab: boolean): TokenStorage | undefined {
  if (typeof storage === 'object') return storage
  if (!inTab || !storage || storage === 'memory') return undefined
  return quietly(() => globalThis[`${storage}Storage`])
}

function readFrom({ area, name }: Place): SessionRecord | undefined {
  const text = area.getItem(name)
  const record = text ? (JSON.parse(text) as SessionRecord & { version: number }) : undefined
  return record?.version === version ? record : undefined
}

function writeTo({ area, name, holdsTokens }: Place, record: SessionRecord): void {
  // Removed first, so that a full storage cannot keep tokens that are used up.
  area.removeItem(name)
  if (holdsTokens === !!record.tokens) area.setItem(name, JSON.stringify({ ...record, version }))
}

/** The tokens, where the options put them, and a note of a sign-out that outlives a reload. */
export function savedSession(
  key: string,
  storage: SessionOptions['storage'],
  inTab: boolean,
): Saved {
  const forTokens = areaOf(storage, inTab)
  const forNote = areaOf('local', inTab) ?? forTokens
  const places: Place[] = []
  if (forTokens) places.push({ area: forTokens, name: key, holdsTokens: true })
  if (forNote) places.push({ area: forNote, name: `${key}:signed-out`, holdsTokens: false })

  return {
    read: () => places.flatMap((place) => quietly(() => readFrom(place)) ?? []),
    write(record) {
      for (const place of places) quietly(() => writeTo(place, record))
    },
  }
}
