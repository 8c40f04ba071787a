import {
  isFunction,
  keyOf,
  propertiesOf,
  propertyOf,
  resultOf,
  T,
  type Node,
} from '../syntax/nodes.ts'
import type { Script } from '../syntax/script.ts'
import { isVueCall, reactiveMakers, refMakers } from '../syntax/vue.ts'
import type { Store } from './definitions.ts'

export type MemberKind = 'state' | 'action'

const storageRefs = ['useStorage', 'useLocalStorage', 'useSessionStorage']
const asyncRefs = ['data', 'error', 'status', 'loading', 'pending', 'updatedAt']

export function isState(script: Script, node: Node): boolean {
  const value = script.valueOf(node)
  if (isVueCall(script, value, [...refMakers, ...reactiveMakers, 'readonly'])) return true
  if (script.isCallOf(value, ['@vueuse/core'], storageRefs)) return true

  const variable = script.variableOf(value)
  const declaration = variable?.defs[0]!.node
  if (declaration?.type !== T.VariableDeclarator || !declaration.init) return false
  return (
    isVueCall(script, declaration.init, ['toRefs']) ||
    (script.isCallOf(declaration.init, ['@seawall/store-kit'], ['useResource', 'useAction']) &&
      asyncRefs.includes(keyOf(variable!.identifiers[0]!.parent) ?? ''))
  )
}

/** What one of a store's members is, where its definition shows that. A getter counts as state. */
export function kindOfMember({ script, body }: Store, name: string): MemberKind | undefined {
  if (body?.type === T.ObjectExpression) {
    if (propertyOf(propertyOf(body, 'actions'), name)) return 'action'
    const groups = [resultOf(propertyOf(body, 'state')), propertyOf(body, 'getters')]
    return groups.some((group) => propertyOf(group, name)) ? 'state' : undefined
  }
  const member = membersOf(body).find(([key]) => key === name)?.[1]
  if (!member) return undefined
  if (isFunction(script.valueOf(member))) return 'action'
  return isState(script, member) ? 'state' : undefined
}

/** What a setup function returns. */
export function membersOf(setup?: Node): [name: string | undefined, value: Node][] {
  return propertiesOf(resultOf(setup)).map((property) => [keyOf(property), property.value])
}
