import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { defineRule } from '../../rule.ts'
import { T, unwrap, type Call, type Node } from '../../syntax/nodes.ts'
import { isVueCall, reactiveMakers, withTemplate } from '../../syntax/vue.ts'

function mayBeFields(node: Node): boolean {
  if (node.type === T.Identifier) return node.name !== 'undefined'
  return ![T.Literal, T.SequenceExpression, T.SpreadElement].includes(node.type)
}

export const noReactiveReassignment = defineRule({
  description: 'Reset a reactive object with Object.assign, never by reassigning it',
  hasSuggestions: true,
  messages: {
    replaced: 'Whatever watches `{{name}}` keeps the old object. Use Object.assign({{name}}, …).',
    useAssign: 'Assign the new fields to `{{name}}`. Its other fields stay.',
  },
  create(context, { script }) {
    function AssignmentExpression(node: TSESTree.AssignmentExpression): void {
      const { left, right, operator } = node
      const variable = script.variableOf(left)
      const declaration = variable?.defs[0]!.node
      if (declaration?.type !== T.VariableDeclarator || declaration.id.type !== T.Identifier) return
      const initial = declaration.init && unwrap(declaration.init)
      if (!initial || !isVueCall(script, initial, reactiveMakers)) return

      const { name } = declaration.id
      const fields = isVueCall(script, right, reactiveMakers) ? (right as Call).arguments[0] : right
      // Object.assign would leave the tail of a longer array, and the entries of a map.
      const holdsObject = (initial as Call).arguments[0]?.type === T.ObjectExpression
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.replaceText(node, `Object.assign(${name}, ${context.sourceCode.getText(fields)})`)
      const isMechanical = operator === '=' && holdsObject && fields && mayBeFields(fields)
      const suggest = isMechanical ? [{ messageId: 'useAssign' as const, data: { name }, fix }] : []
      context.report({ node: left, messageId: 'replaced', data: { name }, suggest })
    }
    return withTemplate(context, { AssignmentExpression }, { AssignmentExpression })
  },
})
