import { analyze } from '@typescript-eslint/scope-manager'
import { byText, readText, remember } from '../project/disk.ts'
import { parseForRules } from '../project/parse.ts'
import { listScripts } from '../project/root.ts'
import type { Call } from '../syntax/nodes.ts'
import { Script } from '../syntax/script.ts'
import { storesIn, type Store } from './definitions.ts'

const storeName = /^use\w*Store$/

const scopesOf = byText((filePath, text) => {
  if (!/\bdefine(Domain)?Store\b/.test(text) || filePath.endsWith('.vue')) return undefined
  return analyze(parseForRules(filePath, text), { sourceType: 'module', lib: [] })
})

export function savedStores(root: string, file: string): Store[] {
  return remember(['stores', root, file], () => {
    const scopes = readText(file) && scopesOf(file)
    return scopes ? storesIn(new Script(root, file, scopes)) : []
  })
}

/** The project's saved stores that have this id or name. */
export function findStores(root: string, by: 'id' | 'name', value: string): Store[] {
  const index = remember(['stores by', by, root], () => {
    const groups = new Map<string | undefined, Store[]>()
    for (const store of listScripts(root).flatMap((file) => savedStores(root, file))) {
      groups.set(store[by], [...(groups.get(store[by]) ?? []), store])
    }
    return groups
  })
  return index.get(value) ?? []
}

/** The store that a call such as `useCartStore()` gets. */
export function storeUsedBy(script: Script, call: Call): Store | undefined {
  const origin = script.originOf(call.callee)
  if (origin?.kind === 'free' && storeName.test(origin.name)) {
    return findStores(script.root, 'name', origin.name)[0]
  }
  if (origin?.kind !== 'file') return undefined
  const stores =
    origin.module === script.file ? storesIn(script) : savedStores(script.root, origin.module)
  return stores.find(({ name }) => name === origin.name)
}

/** Also true for a conventional name from a project file that is not written yet. */
export function usesStore(script: Script, call: Call): boolean {
  const origin = script.originOf(call.callee)
  return origin?.kind === 'missing' ? storeName.test(origin.name) : !!storeUsedBy(script, call)
}
