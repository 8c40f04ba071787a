import type { SessionOptions, SessionRecord, TokenStorage } from './types.ts'

const version = 1

export interface Saved {
  read: () => (SessionRecord | undefined)[]
  write: (record: SessionRecord) => void
}

/** Storage may be blocked, full or corrupt. The session then lives in memory. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** The tokens, where the options put them, and a note of a sign-out that outlives a reload. */
export function savedSession(
  key: string,
  storage: SessionOptions['storage'],
  inTab: boolean,
): Saved {
  const web = (area: 'local' | 'session'): TokenStorage | undefined =>
    inTab ? quietly(() => globalThis[`${area}Storage`]) : undefined
  const forTokens =
    storage === 'local' || storage === 'session'
      ? web(storage)
      : storage === 'memory'
        ? undefined
        : storage
  const places = [
    { area: forTokens, name: key, holdsTokens: true },
    { area: web('local') ?? forTokens, name: `${key}:signed-out`, holdsTokens: false },
  ].filter(({ area }) => area)

  return {
    read: () =>
      places.map(({ area, name }) =>
        quietly(() => {
          const record = JSON.parse(area!.getItem(name)!) as
            (SessionRecord & { version: number }) | null
          return record?.version === version ? record : undefined
        }),
      ),
    write(record) {
      for (const { area, name, holdsTokens } of places) {
        quietly(() => {
          // Removed first, so that a full storage cannot keep tokens that are used up.
          area!.removeItem(name)
          if (holdsTokens === !!record.tokens)
            area!.setItem(name, JSON.stringify({ ...record, version }))
        })
      }
    },
  }
}
