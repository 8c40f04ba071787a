import { localStore } from './local-store.ts'

const storageKey = 'seawall-demo:catalogue:1'
const mostCopies = 300

export interface Copy {
  data: unknown
  savedAt: number
}

/**
 * The cache knows answers by their URL. With a copy of each product, under `<locale>/<id>`, one that
 * was only seen in a list opens too, and so does any cart. The first release also kept whole lists
 * here, under their query as JSON.
 */
export function readCopies(): Map<string, Copy> {
  try {
    return new Map(JSON.parse(localStore.getItem(storageKey) ?? '[]') as [string, Copy][])
  } catch {
    return new Map()
  }
}

/** The oldest make way. */
export function saveCopies(added: [key: string, copy: Copy][]): void {
  const copies = readCopies()
  for (const [key, copy] of added) {
    copies.delete(key)
    copies.set(key, copy)
  }
  try {
    localStore.setItem(storageKey, JSON.stringify([...copies].slice(-mostCopies)))
  } catch {
    // A full or blocked storage costs only their use offline.
  }
}
