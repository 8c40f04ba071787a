import type { AST } from 'vue-eslint-parser'
import {
  ancestorsOf,
  isFunction,
  kebabCase,
  keyOf,
  nameOf,
  objectOf,
  ownerOf,
  parentOf,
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
  'filename',
  'datetime',
]
/** Methods whose first argument is looked up or stored under. */
const lookups = [
  'get',
  'set',
  'has',
  'delete',
  'getItem',
  'setItem',
  'removeItem',
  'includes',
  'indexOf',
  'startsWith',
  'localeCompare',
]
/** Functions whose callback returns a key. */
const groupers = ['groupBy', 'keyBy', 'countBy', 'uniqBy', 'sortBy']
const consumers = ['Date', 'URL', 'URLSearchParams', 'fetch', 'encodeURIComponent']
const comparisons = ['===', '!==', '==', '!=', '<', '<=', '>', '>=', 'in']
/** Nodes whose value holds that of a part. */
const carriers = [T.TemplateLiteral, T.ConditionalExpression, T.LogicalExpression]

function isMachineName(name?: string): boolean {
  const words = kebabCase(name ?? '')
    .replace('file-name', 'filename')
    .split('-')
  return machineWords.includes(words.at(-1)!)
}

function isForDevelopers(script: Script, node: Node): boolean {
  return ancestorsOf(node).some(
    (at) =>
      at.type === T.ThrowStatement ||
      (at.type === T.NewExpression && script.globalName(at.callee) === 'Date') ||
      (at.type === T.CallExpression && script.globalName(objectOf(at.callee)) === 'console'),
  )
}

function isMachineAttribute(node: Node): boolean {
  const attribute = (node as unknown as AST.Node).parent?.parent
  if (attribute?.type !== 'VAttribute' || !attribute.directive) return false
  const { argument } = attribute.key
  if (argument?.type !== 'VIdentifier') return false
  return isMachineName(argument.rawName) || argument.name.startsWith('data-')
}

function isMachineArgument(
  script: Script,
  { callee, arguments: [first] }: Call,
  node: Node,
): boolean {
  if (!first || unwrap(first) !== node) return false
  const object = objectOf(callee)
  if (consumers.includes(script.globalName(callee) ?? script.globalName(object) ?? '')) return true
  const isSet = !!object && isNewSet(script, script.valueOf(object))
  return lookups.includes(keyOf(callee) ?? '') || (keyOf(callee) === 'add' && isSet)
}

function isNewSet(script: Script, node: Node): boolean {
  return node.type === T.NewExpression && script.globalName(node.callee) === 'Set'
}

/** Follows text to where it ends up, through variables and functions of the same file. */
class Trail {
  readonly #script: Script
  readonly #seen = new Set<Node>()

  constructor(script: Script) {
    this.#script = script
  }

  isUnread(node: Node): boolean {
    if (this.#seen.has(node)) return true
    this.#seen.add(node)
    if (isForDevelopers(this.#script, node) || isMachineAttribute(node)) return true
    const parent = parentOf(node)
    if (!parent) return false
    if (carriers.includes(parent.type)) return this.isUnread(parent)

    switch (parent.type) {
      case T.BinaryExpression:
        return comparisons.includes(parent.operator) || this.isUnread(parent)
      case T.MemberExpression:
        return unwrap(parent.property) === node
      case T.Property:
        return parent.computed ? unwrap(parent.key) === node : isMachineName(keyOf(parent))
      case T.AssignmentExpression:
        return isMachineName(keyOf(parent.left)) || this.#isVariableUnread(parent.left)
      case T.CallExpression:
      case T.NewExpression:
        return isMachineArgument(this.#script, parent as Call, node)
      case T.VariableDeclarator:
        return this.#isVariableUnread(parent.id)
      case T.ReturnStatement:
      case T.ArrowFunctionExpression:
        return this.#isResultUnread(ownerOf(node))
      default:
        return false
    }
  }

  #readsOf(id?: Node | null): Node[] {
    if (id?.type !== T.Identifier) return []
    const variable = this.#script.references.find(
      ({ identifier, resolved }) => identifier === id || resolved?.identifiers[0] === id,
    )?.resolved
    return (variable?.references ?? []).filter((use) => use.isRead()).map((use) => use.identifier)
  }

  #isVariableUnread(id: Node): boolean {
    if (id.type === T.Identifier && isMachineName(id.name)) return true
    const reads = this.#readsOf(id)
    // vue-eslint-parser records a use in the template as one at the declaration.
    if (reads.includes(id)) return false
    return reads.length > 0 && reads.every((read) => this.isUnread(read))
  }

  #isResultUnread(owner?: Node): boolean {
    if (!isFunction(owner)) return false
    if (isMachineName(nameOf(owner))) return true
    const parent = parentOf(owner)
    if (parent?.type === T.CallExpression) return this.#isCallbackUnread(parent)
    const reads = this.#readsOf(parent?.type === T.VariableDeclarator ? parent.id : owner.id)
    const isCallUnread = (read: Node): boolean => {
      const call = parentOf(read)
      if (call?.type !== T.CallExpression) return false
      return unwrap(call.callee) === read ? this.isUnread(call) : this.#isCallbackUnread(call)
    }
    return reads.length > 0 && reads.every(isCallUnread)
  }

  #isCallbackUnread(call: Call): boolean {
    const name = call.callee.type === T.Identifier ? call.callee.name : (keyOf(call.callee) ?? '')
    const isCollected = isNewSet(this.#script, call.parent)
    return groupers.includes(name) || isCollected || isMachineName(nameOf(call))
  }
}

/** Whether text only serves as a key, an address or a message for developers. */
export function isUnread(script: Script, text: Node): boolean {
  return new Trail(script).isUnread(text)
}
