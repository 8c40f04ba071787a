import type { TSESTree } from '@typescript-eslint/utils'
import { defineRule } from '../../rule.ts'
import { T, unwrap } from '../../syntax/nodes.ts'
import { isVueCall, reactiveMakers, withTemplate } from '../../syntax/vue.ts'

export const noReactiveReassignment = defineRule({
  description: 'Reset a reactive object with Object.assign, never by reassigning it',
  messages: {
    replaced: 'Whatever watches `{{name}}` keeps the old object. Use Object.assign({{name}}, …).',
  },
  create(context, { script }) {
    function AssignmentExpression({ left }: TSESTree.AssignmentExpression): void {
      const variable = script.variableOf(left)
      const declaration = variable?.defs[0]!.node
      if (declaration?.type !== T.VariableDeclarator || declaration.id.type !== T.Identifier) return
      if (declaration.init && isVueCall(script, unwrap(declaration.init), reactiveMakers)) {
        context.report({ node: left, messageId: 'replaced', data: { name: variable!.name } })
      }
    }
    return withTemplate(context, { AssignmentExpression }, { AssignmentExpression })
  },
})
