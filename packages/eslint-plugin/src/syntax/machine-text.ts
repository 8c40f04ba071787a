// The places where text serves a program, and no user reads it.
import type { AST } from 'vue-eslint-parser'
import {
  ancestorsOf,
  calledName,
  kebabCase,
  keyOf,
  objectOf,
  T,
  unwrap,
  type Call,
  type Node,
} from './nodes.ts'
import type { Script } from './script.ts'

/** The last words of names that hold text for a program. */
const machineWords = [
  'key',
  'keys',
  'id',
  'ids',
  'hash',
  'slug',
  'url',
  'href',
  'src',
  'path',
  'query',
  'filename',
  'download',
  'datetime',
]
/** Methods whose first argument is looked up. */
const lookups = [
  'get',
  'has',
  'delete',
  'getItem',
  'setItem',
  'removeItem',
  'hasOwnProperty',
  'includes',
  'indexOf',
  'startsWith',
  'localeCompare',
  'getElementById',
  'querySelector',
]
const consumers = ['Date', 'Set', 'URL', 'URLSearchParams', 'fetch', 'encodeURIComponent']

export function isMachineName(name?: string): boolean {
  const words = kebabCase(name ?? '')
    .replace('file-name', 'filename')
    .split('-')
  return machineWords.includes(words.at(-1)!)
}

export function isForDevelopers(script: Script, node: Node): boolean {
  return ancestorsOf(node).some(
    (at) =>
      at.type === T.ThrowStatement ||
      (at.type === T.NewExpression && script.globalName(at.callee) === 'Date') ||
      (at.type === T.CallExpression && script.globalName(objectOf(at.callee)) === 'console'),
  )
}

/** The attribute that an expression is the value of, in a template or in JSX. */
function attributeAround(node: Node): string | undefined {
  const jsx = node.parent?.parent
  if (jsx?.type === T.JSXAttribute && jsx.name.type === T.JSXIdentifier) return jsx.name.name
  const attribute = (node as unknown as AST.Node).parent?.parent
  if (attribute?.type !== 'VAttribute' || !attribute.directive) return undefined
  const { argument } = attribute.key
  return argument?.type === 'VIdentifier' ? argument.rawName : undefined
}

export function isMachineAttribute(node: Node): boolean {
  const name = attributeAround(node) ?? ''
  return isMachineName(name) || name.startsWith('data-')
}

/** The `seen` of `seen`, `this.seen` and `seen.value`, and of what declares it. */
function ownName(node: Node): string | undefined {
  if (node.type === T.VariableDeclarator) return ownName(node.id)
  if (node.type === T.Identifier) return node.name
  const object = objectOf(node)
  return object && keyOf(node) === 'value' ? ownName(object) : keyOf(node)
}

/** Whether a name is declared with a `Set`, as its value or in its type. */
function isSet(script: Script, node: Node): boolean {
  const name = ownName(node)
  if (!name) return false
  return script.references
    .filter(({ identifier }) => identifier.name === 'Set')
    .some(({ identifier }) => ancestorsOf(identifier).some((at) => ownName(at) === name))
}

export function isMachineArgument(script: Script, call: Call, node: Node): boolean {
  const object = objectOf(call.callee)
  const global = script.globalName(call.callee) ?? script.globalName(object) ?? ''
  const method = object ? calledName(call) : ''
  if (global === 'Object') return method === 'hasOwn'
  const [first, second] = call.arguments
  if (!first || unwrap(first) !== node) return false
  if (method === 'set') return second !== undefined
  if (method === 'add') return isSet(script, object!)
  return consumers.includes(global) || lookups.includes(method)
}

/** Whether a call takes a list of pairs, each of a key and its value. */
export function takesEntries(call?: Node): boolean {
  if (call?.type !== T.NewExpression && call?.type !== T.CallExpression) return false
  return ['Map', 'fromEntries'].includes(calledName(call))
}
