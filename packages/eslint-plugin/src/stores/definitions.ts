import { nameOf, ownerOf, propertyOf, T, textOf, type Call, type Node } from '../syntax/nodes.ts'
import type { Script } from '../syntax/script.ts'

export interface Store {
  script: Script
  call: Call
  /** The variable that holds it, or `default`. None for one that a factory makes. */
  name?: string
  /** None unless it is a fixed string. */
  id?: string
  idNode: Node
  /** The setup function, or the options. */
  body?: Node
}

const packages = ['pinia', '@seawall/store-kit', '#imports']
const definers = ['defineStore', 'defineDomainStore']
const found = new WeakMap<Script, Store[]>()

function describe(script: Script, call: Call): Store {
  const [first, second] = call.arguments.map((argument) => script.valueOf(argument))
  const hasIdOption = first?.type === T.ObjectExpression
  const idNode = (hasIdOption ? propertyOf(first, 'id') : call.arguments[0]) ?? call
  const isDefault = call.parent.type === T.ExportDefaultDeclaration
  const name = ownerOf(call) ? undefined : isDefault ? 'default' : nameOf(call)
  const id = textOf(script.valueOf(idNode))
  return { script, call, name, id, idNode, body: hasIdOption ? first : second }
}

export function storesIn(script: Script): Store[] {
  if (!found.has(script)) {
    const calls = script.calls.filter((call) => script.isCallOf(call, packages, definers))
    found.set(
      script,
      calls.map((call) => describe(script, call)),
    )
  }
  return found.get(script)!
}
