const storageKey = 'seawall-demo:catalogue:1'
const mostKept = 150

interface Copy {
  data: unknown
  savedAt: number
}

function readAll(): Map<string, Copy> {
  try {
    return new Map(JSON.parse(localStorage.getItem(storageKey) ?? '[]') as [string, Copy][])
  } catch {
    return new Map()
  }
}

/** Keeps public answers for when the server cannot be reached. Never for personal data. */
export function saveCopies(answers: [key: string, data: unknown][]): void {
  const copies = readAll()
  for (const [key, data] of answers) {
    copies.delete(key)
    copies.set(key, { data, savedAt: Date.now() })
  }
  try {
    localStorage.setItem(storageKey, JSON.stringify([...copies].slice(-mostKept)))
  } catch {
    // Storage is full or blocked, so there will be no copy to fall back on.
  }
}

export function readCopies(keys: string[]): Copy[] | undefined {
  const all = readAll()
  const copies = keys.flatMap((key) => all.get(key) ?? [])
  return copies.length === keys.length ? copies : undefined
}
