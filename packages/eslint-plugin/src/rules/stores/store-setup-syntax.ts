import type { TSESLint } from '@typescript-eslint/utils'
import { bugsOnlySchema, defineRule, isBugsOnly } from '../../rule.ts'
import { storesIn } from '../../stores/definitions.ts'
import { isState, membersOf } from '../../stores/members.ts'
import { addImport, addValue, canImport } from '../../syntax/edits.ts'
import { contains, keyOf, ownerOf, T, type Node } from '../../syntax/nodes.ts'
import type { Script } from '../../syntax/script.ts'

/** Whether a value is worked out from a ref once, while the store is set up. */
function isCopyOfState(script: Script, setup: Node, value: Node): boolean {
  // `ref(other.value)` and `useThing(other.value)` only start from it.
  const isOpaque = (node: Node): boolean =>
    node.type === T.NewExpression ||
    (node.type === T.CallExpression && !!script.originOf(node.callee))
  return (
    !isOpaque(value) &&
    script.references.some(
      ({ identifier }) =>
        contains(value, identifier) &&
        identifier.parent.type === T.MemberExpression &&
        keyOf(identifier.parent) === 'value' &&
        ownerOf(identifier) === setup &&
        isState(script, identifier),
    )
  )
}

export const storeSetupSyntax = defineRule({
  description: 'Define stores with a setup function, and derive values with computed',
  schema: bugsOnlySchema,
  hasSuggestions: true,
  messages: {
    options:
      'Define this store with a setup function: ref() for state, computed() for getters and functions for actions.',
    derived: '`{{name}}` is worked out once and never updates. Wrap it in computed().',
    useComputed: 'Wrap it in computed().',
  },
  create(context, { script }) {
    function suggestionsFor(member: Node): TSESLint.ReportSuggestionArray<'useComputed'> {
      const value = script.valueOf(member)
      const variable = script.variableOf(member)
      const declaration = variable?.defs[0]!.node
      const isPlain =
        !declaration ||
        (declaration.type === T.VariableDeclarator &&
          declaration.init === value &&
          !declaration.id.typeAnnotation)
      const usesItself = variable?.references.some(({ identifier }) => contains(value, identifier))
      if (!isPlain || usesItself || !canImport(script, 'computed', 'vue')) return []
      const text = context.sourceCode.getText(value)
      const body = text.startsWith('{') ? `(${text})` : text
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        ...addImport(fixer, script, member, 'computed', 'vue'),
        fixer.replaceText(value, `computed(() => ${body})`),
        ...(variable ? addValue(fixer, variable, member) : []),
      ]
      return [{ messageId: 'useComputed', fix }]
    }

    return {
      Program() {
        for (const { call, body } of storesIn(script)) {
          if (body?.type === T.ObjectExpression && !isBugsOnly(context)) {
            context.report({ node: call.callee, messageId: 'options' })
          }
          for (const [name, node] of membersOf(body)) {
            if (!isCopyOfState(script, body!, script.valueOf(node))) continue
            context.report({
              node,
              messageId: 'derived',
              data: { name },
              suggest: suggestionsFor(node),
            })
          }
        }
      },
    }
  },
})
