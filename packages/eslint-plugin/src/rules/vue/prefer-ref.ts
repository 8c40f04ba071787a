import type { TSESLint } from '@typescript-eslint/utils'
import { bugsOnlySchema, defineRule, isBugsOnly } from '../../rule.ts'
import { addImport, addValue, canImport, isPrivate } from '../../syntax/edits.ts'
import { T, type Call } from '../../syntax/nodes.ts'
import { isVueCall, reactiveMakers } from '../../syntax/vue.ts'

const primitives = [T.Literal, T.TemplateLiteral, T.UnaryExpression, T.BinaryExpression]

export const preferRef = defineRule({
  description: 'Hold primitives and arrays in ref, not reactive',
  schema: bugsOnlySchema,
  hasSuggestions: true,
  messages: {
    primitive: 'reactive() cannot track a primitive. Use ref().',
    array: 'An array in reactive() cannot be replaced. Use ref().',
    useRef: 'Use {{maker}}(), and .value where it is read.',
  },
  create(context, { script }) {
    function suggestionsFor(call: Call): TSESLint.ReportSuggestionArray<'useRef'> {
      const { parent } = call
      if (parent.type !== T.VariableDeclarator) return []
      if (parent.id.type !== T.Identifier || parent.id.typeAnnotation) return []
      const variable = context.sourceCode.getDeclaredVariables(parent)[0]!
      const maker = isVueCall(script, call, ['shallowReactive']) ? 'shallowRef' : 'ref'
      if (!isPrivate(variable) || !canImport(script, maker, 'vue')) return []
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        ...addImport(fixer, script, call, maker, 'vue'),
        fixer.replaceText(call.callee, maker),
        ...addValue(fixer, variable),
      ]
      return [{ messageId: 'useRef', data: { maker }, fix }]
    }

    return {
      Program() {
        for (const node of script.calls) {
          if (!node.arguments[0] || !isVueCall(script, node, reactiveMakers)) continue
          const { type } = script.valueOf(node.arguments[0])
          if (primitives.includes(type)) {
            context.report({ node, messageId: 'primitive', suggest: suggestionsFor(node) })
          } else if (type === T.ArrayExpression && !isBugsOnly(context)) {
            context.report({ node, messageId: 'array', suggest: suggestionsFor(node) })
          }
        }
      },
    }
  },
})
