import type { TSESLint } from '@typescript-eslint/utils'
import { defineRule } from '../../rule.ts'
import { addImport, addValue, canImport, isFlat, isPrivate } from '../../syntax/edits.ts'
import {
  isFunction,
  keyOf,
  ownerOf,
  propertyOf,
  T,
  type Call,
  type Node,
} from '../../syntax/nodes.ts'
import { isVueCall, reactiveMakers, runsOnce } from '../../syntax/vue.ts'

export const noReactiveDestructuring = defineRule({
  description: 'Destructure a reactive object through toRefs only',
  hasSuggestions: true,
  messages: {
    copy: 'Destructuring copies these values, and they stop updating. Destructure toRefs({{name}}).',
    useRefs: 'Destructure toRefs({{name}}).',
  },
  create: (context, { script }) => ({
    VariableDeclarator(node) {
      const { id, init } = node
      if (id.type !== T.ObjectPattern || !init) return
      const value = script.valueOf(init)
      if (!isVueCall(script, value, reactiveMakers)) return
      if (!runsOnce(node) && ownerOf(node) !== ownerOf(value)) return
      const isMethod = (property: Node): boolean => {
        const member = propertyOf((value as Call).arguments[0], keyOf(property) ?? '')
        return !!member && isFunction(script.valueOf(member))
      }
      if (id.properties.every(isMethod)) return

      const variables = context.sourceCode.getDeclaredVariables(node)
      const isMechanical =
        isFlat(id) &&
        !id.typeAnnotation &&
        variables.every(isPrivate) &&
        canImport(script, 'toRefs', 'vue')
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        ...addImport(fixer, script, node, 'toRefs', 'vue'),
        fixer.replaceText(init, `toRefs(${context.sourceCode.getText(init)})`),
        ...variables.flatMap((variable) => addValue(fixer, variable)),
      ]
      const data = { name: init.type === T.Identifier ? init.name : 'reactive(…)' }
      const suggest = isMechanical ? [{ messageId: 'useRefs' as const, data, fix }] : []
      context.report({ node: id, messageId: 'copy', data, suggest })
    },
  }),
})
