import { calledName, objectOf, T, type Node } from './nodes.ts'
import type { Script } from './script.ts'

export interface DatePart {
  /** As in the getter's name: `Month`. */
  unit: string
  isPadded: boolean
}

const getter = /^get(?:UTC)?(FullYear|Month|Date|Hours|Minutes)$/
/** Any other function around a month or a day is taken to pad it. */
const conversions = ['String', 'toString']
const paddedUnits = ['Month', 'Date']
/** Ends a search through variables that are declared with each other. */
const deepest = 6

/** The expressions whose value an expression passes on. */
function operandsOf(node: Node): (Node | undefined)[] {
  switch (node.type) {
    case T.BinaryExpression:
      return [node.left, node.right]
    case T.TemplateLiteral:
      return node.expressions.length === 1 ? node.expressions : []
    case T.MemberExpression:
      return node.computed ? [node.property] : []
    case T.CallExpression:
      return [objectOf(node.callee), node.arguments.length === 1 ? node.arguments[0] : undefined]
    default:
      return []
  }
}

/** The part of a date that an expression shows. */
export function datePartOf(script: Script, wrapped: Node, depth = 0): DatePart | undefined {
  const node = script.valueOf(wrapped)
  const isCall = node.type === T.CallExpression
  if (isCall && !node.arguments.length && objectOf(node.callee)) {
    const unit = getter.exec(calledName(node))?.[1]
    if (unit) return { unit, isPadded: false }
  }
  if (depth > deepest) return undefined

  const part = operandsOf(node)
    .map((operand) => operand && datePartOf(script, operand, depth + 1))
    .find((found) => found !== undefined)
  if (!part || !isCall) return part
  const pads = paddedUnits.includes(part.unit) && !conversions.includes(calledName(node))
  return pads ? { ...part, isPadded: true } : part
}
