import { contains, type Call, type Node } from '../syntax/nodes.ts'
import type { Script } from '../syntax/script.ts'
import { homeOf, storeOrWrapperName, storeUsedBy } from './catalogue.ts'
import { storesIn, type Store } from './definitions.ts'

interface Reached {
  used: Store
  /** The call that leads there, in the script where the search began. */
  call: Call
}

/** A top-level function or constant that is no store. */
function declarationIn(script: Script, name: string): Node | undefined {
  if (storesIn(script).some((store) => store.name === name)) return undefined
  return script.topLevel.get(name)?.defs[0]?.node
}

/** The stores behind a call: its own, or those of a wrapper such as `useCartStoreOutside`. */
function storesBehind(script: Script, call: Call, seen: Set<Node>): Store[] {
  const store = storeUsedBy(script, call)
  if (store) return [store]
  const origin = script.originOf(call.callee)
  const home = origin && storeOrWrapperName.test(origin.name) && homeOf(script, origin)
  if (!home || home === script) return []
  return storesReachedFrom(home, declarationIn(home, origin.name), seen).map(({ used }) => used)
}

/** The stores that some code uses, also through the functions and constants of its own file. */
export function storesReachedFrom(
  script: Script,
  code: Node | undefined,
  seen: Set<Node> = new Set(),
): Reached[] {
  if (!code || seen.has(code)) return []
  seen.add(code)
  const direct = script.calls
    .filter((call) => contains(code, call))
    .flatMap((call) => storesBehind(script, call, seen).map((used) => ({ used, call })))
  const indirect = script.references
    .filter(({ identifier }) => contains(code, identifier))
    .filter(({ identifier, resolved }) => resolved === script.topLevel.get(identifier.name))
    .flatMap(({ identifier }) =>
      storesReachedFrom(script, declarationIn(script, identifier.name), seen),
    )
  return [...direct, ...indirect]
}
