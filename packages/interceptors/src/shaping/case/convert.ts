import { isPlain } from '../../is-plain.ts'

/** Exempt paths, split at their dots. Each loses its first part on the way down. */
export type Paths = readonly (readonly string[])[]

const deepest = 200

export function below(paths: Paths, ...names: string[]): Paths {
  return paths
    .filter(([first]) => first === '*' || names.includes(first!))
    .map((path) => path.slice(1))
}

/** A copy with the keys of plain objects renamed. It calls `tooDeep` past 200 levels, or in a cycle. */
export function convertKeys(
  root: unknown,
  rename: (key: string) => string,
  exempt: Paths,
  tooDeep: () => never,
): unknown {
  function visit(value: unknown, paths: Paths, depth: number): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (paths.length && paths.some((path) => !path.length)) return value
    if (depth > deepest) tooDeep()
    if (Array.isArray(value)) {
      // A path may name the items of a list with `*`, or leave that part out.
      const inner = paths.length ? [...paths, ...below(paths)] : paths
      return value.map((item) => visit(item, inner, depth + 1))
    }
    if (!isPlain(value)) return value

    const copy: Record<string, unknown> = {}
    for (const key of Object.keys(value)) {
      let name = rename(key)
      // Where both spellings are present, neither may overwrite the other.
      if (name !== key && Object.hasOwn(value, name)) name = key
      const item = visit(value[key], paths.length ? below(paths, key, name) : paths, depth + 1)
      if (name === '__proto__')
        Object.defineProperty(copy, name, {
          value: item,
          enumerable: true,
          writable: true,
          configurable: true,
        })
      else copy[name] = item
    }
    return copy
  }
  return visit(root, exempt, 1)
}
