import { copy, isPlain, type Fields } from '../values/copy.ts'

// A key of a default object may be missing from stored state for two reasons: a later release added
// it, or the user removed it. So a write lists the removed ones, and a read adds all others.

interface Gap {
  path: string[]
  owner: Fields
  key: string
  fallback: unknown
}

export function removedDefaults(fields: Fields, defaults: Fields): string[][] {
  return gapsIn(fields, defaults).map(({ path }) => path)
}

export function addNewDefaults(fields: Fields, defaults: Fields, removed: unknown[]): void {
  const unwanted = new Set(removed.map((path) => JSON.stringify(path)))
  for (const { path, owner, key, fallback } of gapsIn(fields, defaults)) {
    if (!unwanted.has(JSON.stringify(path))) owner[key] = copy(fallback)
  }
}

/** The nested keys that `defaults` has and `fields` lacks. A missing top-level field is no gap. */
function gapsIn(fields: Fields, defaults: Fields): Gap[] {
  const gaps: Gap[] = []
  const visited = new Set<Fields>()
  function visit(owner: unknown, model: unknown, path: string[]): void {
    if (!isPlain(owner) || !isPlain(model) || visited.has(owner)) return
    visited.add(owner)
    for (const [key, fallback] of Object.entries(model)) {
      if (key === '__proto__') continue
      if (Object.hasOwn(owner, key)) visit(owner[key], fallback, [...path, key])
      else if (path.length) gaps.push({ path: [...path, key], owner, key, fallback })
    }
  }
  visit(fields, defaults, [])
  return gaps
}
