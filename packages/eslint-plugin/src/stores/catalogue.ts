import { analyze } from '@typescript-eslint/scope-manager'
import { byText, readText, remember } from '../project/disk.ts'
import type { Origin } from '../project/origin.ts'
import { parseForRules } from '../project/parse.ts'
import { listScripts } from '../project/root.ts'
import type { Call, Node } from '../syntax/nodes.ts'
import { Script } from '../syntax/script.ts'
import { storesIn, type Store } from './definitions.ts'
import { forwardingOf } from './forwarding.ts'

const storeName = /^use\w*Store$/
/** Also fits `useCartStoreOutside` and `useCartStoreHook`. */
export const storeOrWrapperName = /\buse\w*Store/
const definer = /\bdefine(Domain)?Store\b/
/** Ends a search through functions that return each other's result. */
const deepestWrapper = 5

/** How a call gets a store. */
export interface Use {
  store: Store
  /** Whether a wrapper on the way hands over its Pinia, so that none has to be active. */
  bringsPinia: boolean
}

const scopesOf = byText((file, text) =>
  analyze(parseForRules(file, text), { sourceType: 'module', lib: [] }),
)

/** A saved script, if its text has the pattern. No other is worth parsing. */
function savedScript(root: string, file: string, ...patterns: RegExp[]): Script | undefined {
  const text = file.endsWith('.vue') ? '' : (readText(file) ?? '')
  if (!patterns.some((pattern) => pattern.test(text))) return undefined
  return remember(['script', root, file], () => new Script(root, file, scopesOf(file)))
}

export function savedStores(root: string, file: string): Store[] {
  return remember(['stores', root, file], () => {
    const script = savedScript(root, file, definer)
    return script ? storesIn(script) : []
  })
}

function allStores(root: string): Store[] {
  return remember(['all stores', root], () =>
    listScripts(root).flatMap((file) => savedStores(root, file)),
  )
}

/** The project's saved stores that have this id. */
export function storesWithId(root: string, id: string): Store[] {
  return allStores(root).filter((store) => store.id === id)
}

/** The store's file that declares an auto-imported name. */
function scriptDeclaring(root: string, name: string): Script | undefined {
  if (!/^use[A-Z]|Store/.test(name)) return undefined
  const declares = ({ script }: Store): boolean => {
    const variable = script.topLevel.get(name)
    return variable?.defs.some(({ type }) => `${type}` !== 'ImportBinding') ?? false
  }
  return remember(['declaring', root, name], () => allStores(root).find(declares)?.script)
}

/** The script that declares a name, if that name may be a store or lead to one. */
export function homeOf(script: Script, origin: Origin): Script | undefined {
  if (origin.kind === 'free') return scriptDeclaring(script.root, origin.name)
  if (origin.module === script.file) return script
  if (origin.kind !== 'file') return undefined
  return savedScript(script.root, origin.module, definer, storeOrWrapperName)
}

/** What calling `callee` gets: a store, by its own name or through wrappers and aliases. */
export function useOf(script: Script, callee: Node, depth = 0): Use | undefined {
  const origin = script.originOf(callee)
  if (!origin || depth > deepestWrapper) return undefined
  const home = homeOf(script, origin)
  if (!home) return undefined

  const store = storesIn(home).find(({ name }) => name === origin.name)
  if (store) return { store, bringsPinia: false }
  const forwarding = forwardingOf(home, home.topLevel.get(origin.name)?.identifiers[0])
  const use = forwarding && useOf(home, forwarding.callee, depth + 1)
  return use && { store: use.store, bringsPinia: use.bringsPinia || forwarding.bringsPinia }
}

/** The store that a call such as `useCartStore()` gets. */
export function storeUsedBy(script: Script, call: Call): Store | undefined {
  return useOf(script, call.callee)?.store
}

/** Also true for a conventional name from a project file that is not written yet. */
export function usesStore(script: Script, call: Call): boolean {
  const origin = script.originOf(call.callee)
  return origin?.kind === 'missing' ? storeName.test(origin.name) : !!storeUsedBy(script, call)
}
