import {
  nameOf,
  ownerOf,
  parentOf,
  propertyOf,
  resultOf,
  T,
  textOf,
  type Call,
  type Node,
} from '../syntax/nodes.ts'
import type { Script } from '../syntax/script.ts'

export interface Store {
  script: Script
  call: Call
  /** What is called to get it, or `default`. None for one that a factory makes. */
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

/** `defineStore`, or a variable that may hold it. */
function isDefiner(script: Script, callee: Node): boolean {
  const value = script.valueOf(callee)
  const choices =
    value.type === T.ConditionalExpression ? [value.consequent, value.alternate] : [value]
  return choices.some((choice) => script.isFrom(choice, packages, definers))
}

function storeNameOf(call: Call): string | undefined {
  const owner = ownerOf(call)
  if (!owner) return call.parent.type === T.ExportDefaultDeclaration ? 'default' : nameOf(call)
  // In `useCartStore = () => defineStore(…)()`, the function stands for the store.
  const parent = parentOf(call)
  const isUsedAtOnce =
    parent?.type === T.CallExpression && parent.callee === call && resultOf(owner) === parent
  return isUsedAtOnce && !ownerOf(owner) ? nameOf(owner) : undefined
}

function describe(script: Script, call: Call): Store {
  const [first, second] = call.arguments.map((argument) => script.valueOf(argument))
  const hasIdOption = first?.type === T.ObjectExpression
  const idNode = (hasIdOption ? propertyOf(first, 'id') : call.arguments[0]) ?? call
  const id = textOf(script.valueOf(idNode))
  return { script, call, name: storeNameOf(call), id, idNode, body: hasIdOption ? first : second }
}

export function storesIn(script: Script): Store[] {
  let stores = found.get(script)
  if (!stores) {
    const calls = script.calls.filter((call) => isDefiner(script, call.callee))
    stores = calls.map((call) => describe(script, call))
    found.set(script, stores)
  }
  return stores
}
