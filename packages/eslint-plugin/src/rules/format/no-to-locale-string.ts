import { defineRule } from '../../rule.ts'
import { keyOf, type Call } from '../../syntax/nodes.ts'
import { withTemplate } from '../../syntax/vue.ts'

const methods = ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']

export const noToLocaleString = defineRule({
  description: "Format numbers and dates with the app's named formats, not toLocaleString",
  type: 'suggestion',
  messages: {
    bypass:
      "`{{name}}` bypasses the app's locale and formats. Use $n or $d, or useFormatters() in a script.",
  },
  create(context) {
    function CallExpression({ callee }: Call): void {
      const name = keyOf(callee)
      if (name && methods.includes(name)) {
        context.report({ node: callee, messageId: 'bypass', data: { name } })
      }
    }
    return withTemplate(context, { CallExpression }, { CallExpression })
  },
})
