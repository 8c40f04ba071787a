import type { TSESTree } from '@typescript-eslint/utils'
import {
  isForDevelopers,
  isMachineArgument,
  isMachineAttribute,
  isMachineName,
  takesEntries,
} from './machine-text.ts'
import {
  calledName,
  isFunction,
  keyOf,
  nameOf,
  ownerOf,
  parentOf,
  T,
  unwrap,
  type Call,
  type Node,
} from './nodes.ts'
import type { Script } from './script.ts'

/** Functions whose callback returns a key. */
const groupers = ['groupBy', 'keyBy', 'countBy', 'uniqBy', 'sortBy']
const comparisons = ['===', '!==', '==', '!=', '<', '<=', '>', '>=', 'in']
/** Nodes whose value holds that of a part. */
const carriers = [
  T.TemplateLiteral,
  T.ConditionalExpression,
  T.LogicalExpression,
  T.ObjectExpression,
]
/** Nodes that only test a value. */
const tests = [T.IfStatement, T.SwitchStatement, T.SwitchCase, T.UnaryExpression]

/** The call that gets a pair in a list, as in `f([pair])` and `f(rows.map(() => pair))`. */
function takerOf(pair: Node): Node | undefined {
  const parent = parentOf(pair)
  const isReturned = parent?.type === T.ReturnStatement || isFunction(parent)
  const list = isReturned ? parentOf(ownerOf(pair)!) : parent
  return list && parentOf(list)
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
    if (tests.includes(parent.type)) return true
    if (carriers.includes(parent.type)) return this.isUnread(parent)

    switch (parent.type) {
      case T.BinaryExpression:
        return comparisons.includes(parent.operator) || this.isUnread(parent)
      case T.MemberExpression:
        return unwrap(parent.property) === node || this.#isMemberUnread(parent)
      case T.ArrayExpression:
        return (
          (parent.elements[0] === node && takesEntries(takerOf(parent))) || this.isUnread(parent)
        )
      case T.Property:
        if (parent.computed && unwrap(parent.key) === node) return true
        return isMachineName(keyOf(parent)) || this.isUnread(parent.parent)
      case T.AssignmentExpression:
        return isMachineName(keyOf(parent.left)) || this.#isVariableUnread(parent.left)
      case T.CallExpression:
      case T.NewExpression:
        if (calledName(parent) === 'String') return this.isUnread(parent)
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

  /** A ref's `value` and the result of a method such as `trim` pass the text on. */
  #isMemberUnread(member: TSESTree.MemberExpression): boolean {
    const call = parentOf(member)
    const isMethod = call?.type === T.CallExpression && unwrap(call.callee) === member
    return this.isUnread(isMethod ? call : member)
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

  /** `map`, `computed` and their like hold what their callback returns. */
  #isCallbackUnread(call: Call): boolean {
    return groupers.includes(calledName(call)) || this.isUnread(call)
  }
}

/** Whether text only serves as a key, an address or a message for developers. */
export function isUnread(script: Script, text: Node): boolean {
  return new Trail(script).isUnread(text)
}
