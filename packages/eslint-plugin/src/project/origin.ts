import { remember } from './disk.ts'
import { resolveImport, type Target } from './resolve.ts'
import { summaryOf } from './summary.ts'

/** Where a name is declared, and as what. A `free` one is a global or an auto-import. */
export interface Origin {
  kind: Target['kind'] | 'free'
  module: string
  name: string
}

function follow(root: string, target: Target, name: string, seen: Set<string>): Origin | undefined {
  if (target.kind !== 'file') return { ...target, name }
  const key = `${name} ${target.module}`
  if (seen.has(key)) return undefined
  seen.add(key)

  const { exported, imported, stars } = summaryOf(target.module)
  const next = (specifier: string): Target => resolveImport(root, target.module, specifier)
  const own = exported.get(name)
  if (!own) {
    const found = stars.flatMap((specifier) => follow(root, next(specifier), name, seen) ?? [])
    return found.find(({ kind }) => kind === 'file') ?? found[0]
  }
  const binding = own.specifier ? own : (imported.get(own.name) ?? own)
  return binding.specifier
    ? follow(root, next(binding.specifier), binding.name, seen)
    : { ...target, name: binding.name }
}

/** Follows an imported name through renames and re-exports to its declaration. */
export function findOrigin(root: string, target: Target, name: string): Origin {
  return remember(
    ['origin', root, target.module, name],
    () => follow(root, target, name, new Set()) ?? { ...target, name },
  )
}
