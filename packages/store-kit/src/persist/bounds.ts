import { isPlain } from '../values/copy.ts'

/** Beyond what any engine's stack lets a store write, so no stored state is lost to it. */
const maxDepth = 10_000
/** A few characters can stand for an array of billions of empty places. */
const maxEmptyPlaces = 1_000_000

/** Throws for a stored value that would take far more memory than its text, once it is walked. */
export function checkBounds(root: object): void {
  const seen = new Set<unknown>([root])
  let emptyPlaces = 0
  let level = [root]
  for (let depth = 0; level.length; depth++) {
    if (depth > maxDepth) throw new RangeError(`It is nested over ${maxDepth} levels deep.`)
    const next: object[] = []
    for (const value of level) {
      const members = membersOf(value)
      if (Array.isArray(value)) emptyPlaces += value.length - members.length
      for (const member of members) {
        if (typeof member !== 'object' || !member || seen.has(member)) continue
        seen.add(member)
        next.push(member)
      }
    }
    level = next
  }
  if (emptyPlaces > maxEmptyPlaces)
    throw new RangeError(`Its arrays have over ${maxEmptyPlaces} empty places.`)
}

function membersOf(value: object): unknown[] {
  if (value instanceof Map) return [...value].flat()
  if (value instanceof Set) return [...(value as Set<unknown>)]
  return Array.isArray(value) || isPlain(value) ? Object.values(value) : []
}
