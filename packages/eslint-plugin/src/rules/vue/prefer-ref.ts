import { defineRule } from '../../rule.ts'
import { T } from '../../syntax/nodes.ts'
import { isVueCall, reactiveMakers } from '../../syntax/vue.ts'

const primitives = [T.Literal, T.TemplateLiteral, T.UnaryExpression, T.BinaryExpression]

export const preferRef = defineRule({
  description: 'Hold primitives and arrays in ref, not reactive',
  messages: {
    primitive: 'reactive() cannot track a primitive. Use ref().',
    array: 'An array in reactive() cannot be replaced. Use ref().',
  },
  create: (context, { script }) => ({
    Program() {
      for (const node of script.calls) {
        if (!node.arguments[0] || !isVueCall(script, node, reactiveMakers)) continue
        const value = script.valueOf(node.arguments[0])
        if (value.type === T.ArrayExpression) context.report({ node, messageId: 'array' })
        else if (primitives.includes(value.type)) context.report({ node, messageId: 'primitive' })
      }
    },
  }),
})
