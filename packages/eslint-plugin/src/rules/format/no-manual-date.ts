import type { TSESTree } from '@typescript-eslint/utils'
import type { AST } from 'vue-eslint-parser'
import { defineRule } from '../../rule.ts'
import { datePartOf, type DatePart } from '../../syntax/date-parts.ts'
import { keyOf, objectOf, T, textOf, unwrap, type Call, type Node } from '../../syntax/nodes.ts'
import { isUnread } from '../../syntax/readers.ts'
import { withTemplate } from '../../syntax/vue.ts'

/** Fixed text, or an expression that is put into it. */
type Piece = string | Node

// The patterns below match a text's shape, in which `<>` stands for an expression, `<Month>` for
// one that shows a month, and `<0Month>` for one that pads it.
const shortUnits = ['s', 'm', 'h', 'd', 'w', 'y', 'mo']
const longUnits = ['sec', 'second', 'min', 'minute', 'hr', 'hour', 'day', 'week', 'month', 'year']
const koreanUnits = ['초', '분', '시간', '일', '주', '개월', '달', '년']
const pluralEnding = String.raw`(?:s|\(s\)|<>)?`
const unit = `(?:${shortUnits.join('|')}|(?:${longUnits.join('|')})${pluralEnding})`
const relativeTimes = [
  new RegExp(String.raw`<>\s*(?:${unit}|<>)\s+ago\b`, 'i'),
  new RegExp(String.raw`^\s*in <> ?${unit}\s*$`, 'i'),
  new RegExp(String.raw`<>\s*(?:${koreanUnits.join('|')}) 전(?![가-힣])`),
]
/** Padded, and from the year down: a key, a file name or an input's value. */
const forMachines = /<FullYear>([-_]?)<0Month>(\1<0Date>|(?![-_./ ]*<))/
const address = /^(\/|https?:\/\/)/

function shapeOf(part?: DatePart): string {
  return `<${part?.isPadded ? '0' : ''}${part?.unit ?? ''}>`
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

/** Stands for an element among the text. */
const gap = '|'

function pieceOfTemplate(child: AST.VElement['children'][number]): Piece {
  if (child.type === 'VText') return child.value
  return (child.type === 'VExpressionContainer' && (child.expression as Node | null)) || gap
}

function pieceOfJsx(child: TSESTree.JSXChild): Piece {
  if (child.type === T.JSXText) return child.value
  return child.type === T.JSXExpressionContainer ? child.expression : gap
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
    function check(node: Node, pieces: Piece[]): void {
      if (pieces.length < 2) return
      const parts = pieces.map((piece) =>
        typeof piece === 'string' ? undefined : datePartOf(script, piece),
      )
      const shape = pieces
        .map((piece, index) => (typeof piece === 'string' ? piece : shapeOf(parts[index])))
        .join('')
      const units = new Set(parts.flatMap((part) => part?.unit ?? []))
      const isDate = units.size > 1 && !forMachines.test(shape) && !address.test(shape)
      const isRelative = relativeTimes.some((pattern) => pattern.test(shape))
      if ((isDate || isRelative) && !isUnread(script, node)) {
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
      check(element as unknown as Node, element.children.map(pieceOfTemplate))
    }

    function JSXElement(element: TSESTree.JSXElement): void {
      check(element, element.children.map(pieceOfJsx))
    }

    return withTemplate(context, { ...listeners, VElement }, { ...listeners, JSXElement })
  },
})
