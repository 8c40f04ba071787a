import type { TSESTree } from '@typescript-eslint/utils'
import type { AST } from 'vue-eslint-parser'
import { defineRule } from '../../rule.ts'
import {
  ancestorsOf,
  keyOf,
  objectOf,
  T,
  textOf,
  unwrap,
  type Call,
  type Node,
} from '../../syntax/nodes.ts'
import type { Script } from '../../syntax/script.ts'
import { withTemplate } from '../../syntax/vue.ts'

/** Fixed text, or an expression that is put into it. */
type Piece = string | Node

const getter = /^get(?:UTC)?(FullYear|Month|Date|Hours|Minutes)$/
const unit =
  '(?:s|m|h|d|w|y|mo|(?:sec|second|min|minute|hr|hour|day|week|month|year)(?:s|\\(s\\)|<>)?)'
const relative = new RegExp(
  `<>\\s*(?:${unit}|<>)\\s+ago\\b|^\\s*in <> ?${unit}\\s*$|<>\\s*(?:초|분|시간|일|주|개월|달|년) 전(?![가-힣])`,
  'i',
)
/** Padded, and from the year down: a key, a file name or an input's value. */
const forMachines = /<FullYear>([-_]?)<0Month>(\1<0Date>|(?![-_./ ]*<))/

/** The part of a date that an expression shows, with a leading 0 when it is padded. */
function partOf(script: Script, wrapped: Node, depth = 0): string | undefined {
  const node = script.valueOf(wrapped)
  const within = (...inner: (Node | undefined)[]): string | undefined =>
    depth > 6
      ? undefined
      : inner.map((item) => item && partOf(script, item, depth + 1)).find(Boolean)
  if (node.type === T.BinaryExpression) return within(node.left, node.right)
  if (node.type === T.TemplateLiteral)
    return node.expressions.length === 1 ? within(node.expressions[0]) : undefined
  if (node.type === T.MemberExpression) return node.computed ? within(node.property) : undefined
  if (node.type !== T.CallExpression) return undefined

  const name = node.callee.type === T.Identifier ? node.callee.name : (keyOf(node.callee) ?? '')
  const own = !node.arguments.length && objectOf(node.callee) && getter.exec(name)?.[1]
  if (own) return own
  const part = within(
    objectOf(node.callee),
    node.arguments.length === 1 ? node.arguments[0] : undefined,
  )
  return part && /^(String|toString)$|^0/.test(name) === false && /^(Month|Date)$/.test(part)
    ? `0${part}`
    : part
}

function piecesOf(wrapped: Node): Piece[] {
  const node = unwrap(wrapped)
  if (node.type === T.BinaryExpression && node.operator === '+') {
    const pieces = [...piecesOf(node.left), ...piecesOf(node.right)]
    return pieces.some((piece) => typeof piece === 'string') ? pieces : [node]
  }
  if (node.type !== T.TemplateLiteral) return [textOf(node) ?? node]
  return node.quasis.flatMap(({ value }, index) => [
    value.cooked ?? '',
    ...node.expressions.slice(index, index + 1),
  ])
}

const isInterpolation = ({ type }: AST.Node): boolean => type === 'VExpressionContainer'

export const noManualDate = defineRule({
  description: 'Do not assemble a date or a relative time by hand',
  type: 'suggestion',
  messages: {
    date: 'A date assembled by hand reads right in one locale at most. Use $d or formatDate().',
    relative:
      'A relative time assembled by hand cannot be translated. Use useTimeAgo() or formatTimeAgo().',
  },
  create(context, { script }) {
    function isForDevelopers(node: Node): boolean {
      return ancestorsOf(node).some(
        (at) =>
          at.type === T.ThrowStatement ||
          (at.type === T.NewExpression && script.globalName(at.callee) === 'Date') ||
          (at.type === T.CallExpression && script.globalName(objectOf(at.callee)) === 'console'),
      )
    }

    function check(node: Node, pieces: Piece[]): void {
      if (pieces.length < 2) return
      const parts = pieces.map((piece) =>
        typeof piece === 'string' ? undefined : partOf(script, piece),
      )
      const shape = pieces
        .map((piece, index) => (typeof piece === 'string' ? piece : `<${parts[index] ?? ''}>`))
        .join('')
      const isDate = new Set(parts.filter(Boolean)).size > 1 && !forMachines.test(shape)
      if ((isDate || relative.test(shape)) && !isForDevelopers(node)) {
        context.report({ node, messageId: isDate ? 'date' : 'relative' })
      }
    }

    const listeners = {
      TemplateLiteral(node: TSESTree.TemplateLiteral): void {
        const isPart =
          node.parent.type === T.TaggedTemplateExpression || node.parent.type === T.BinaryExpression
        if (!isPart) check(node, piecesOf(node))
      },
      BinaryExpression(node: TSESTree.BinaryExpression): void {
        if (node.parent.type !== T.BinaryExpression) check(node, piecesOf(node))
      },
      CallExpression(node: Call): void {
        const list = keyOf(node.callee) === 'join' ? objectOf(node.callee) : undefined
        const glue = textOf(node.arguments[0])
        if (list?.type !== T.ArrayExpression || glue === undefined) return
        check(
          node,
          list.elements.flatMap((item) => (item ? [glue, ...piecesOf(item)] : [])).slice(1),
        )
      },
    }

    function VElement(element: AST.VElement): void {
      if (element.children.length < 2 || !element.children.some(isInterpolation)) return
      const pieces = element.children.map((child): Piece => {
        if (child.type === 'VText') return child.value
        return (child.type === 'VExpressionContainer' && (child.expression as Node | null)) || '|'
      })
      check(element as unknown as Node, pieces)
    }

    return withTemplate(context, { ...listeners, VElement }, listeners)
  },
})
