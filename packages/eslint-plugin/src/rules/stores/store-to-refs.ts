import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { defineRule } from '../../rule.ts'
import { storeUsedBy } from '../../stores/catalogue.ts'
import { kindOfMember } from '../../stores/members.ts'
import { addImport, addValue, canImport, isFlat, isPrivate } from '../../syntax/edits.ts'
import { keyOf, propertiesOf, T, type Call, type Node } from '../../syntax/nodes.ts'
import { runsOnce } from '../../syntax/vue.ts'

export const storeToRefs = defineRule({
  description: 'Destructure state and getters through storeToRefs, and actions directly',
  hasSuggestions: true,
  messages: {
    state:
      '`{{name}}` stops updating when it is destructured from the store. Take it from storeToRefs(store).',
    action: '`{{name}}` is an action, which storeToRefs leaves out. Take it from the store itself.',
    useRefs: 'Take the state from storeToRefs().',
    useStore: 'Take the actions from the store.',
  },
  create(context, { script }) {
    const { sourceCode } = context
    const listOf = (properties: Node[]): string =>
      `{ ${properties.map((property) => sourceCode.getText(property)).join(', ')} }`

    /** Destructures `moved` from `source`, in a declaration of their own if others stay. */
    function move(
      fixer: TSESLint.RuleFixer,
      node: TSESTree.VariableDeclarator,
      moved: Node[],
      source: string,
    ): TSESLint.RuleFix {
      const taken = `${listOf(moved)} = ${source}`
      const staying = propertiesOf(node.id).filter((property) => !moved.includes(property))
      if (!staying.length) return fixer.replaceText(node, taken)
      const { kind, loc } = node.parent
      const end = sourceCode.getText(node.parent).endsWith(';') ? ';' : ''
      const indent = /^\s*/.exec(sourceCode.lines[loc.start.line - 1]!)![0]
      const kept = `${listOf(staying)} = ${sourceCode.getText(node.init!)}`
      return fixer.replaceText(node, `${kept}${end}\n${indent}${kind} ${taken}`)
    }

    function suggestionsFor(
      node: TSESTree.VariableDeclarator,
      misplaced: TSESTree.Property[],
      storeInRefs?: Node,
    ): TSESLint.ReportSuggestionArray<'useRefs' | 'useStore'> {
      const variables = sourceCode
        .getDeclaredVariables(node)
        .filter(({ identifiers }) => misplaced.some(({ value }) => value === identifiers[0]))
      const isPlain = isFlat(node.id as TSESTree.ObjectPattern) && !node.id.typeAnnotation
      // A split would drop a comment, and a loop's head has no room for one more declaration.
      const canSplit =
        !sourceCode.getCommentsInside(node.id).length && node.parent.parent.type !== T.ForStatement
      if (!isPlain || !canSplit || !variables.every(isPrivate)) return []
      if (storeInRefs) {
        const store = sourceCode.getText(storeInRefs)
        return [{ messageId: 'useStore', fix: (fixer) => move(fixer, node, misplaced, store) }]
      }
      if (!canImport(script, 'storeToRefs', 'pinia')) return []
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        ...addImport(fixer, script, node, 'storeToRefs', 'pinia'),
        move(fixer, node, misplaced, `storeToRefs(${sourceCode.getText(node.init!)})`),
        ...variables.flatMap((variable) => addValue(fixer, variable)),
      ]
      return [{ messageId: 'useRefs', fix }]
    }

    return {
      VariableDeclarator(node) {
        if (node.id.type !== T.ObjectPattern || !node.init) return
        const value = script.valueOf(node.init)
        const isRefs = script.isCallOf(value, ['pinia', '#imports'], ['storeToRefs'])
        if (!isRefs && !runsOnce(node)) return
        const storeInRefs = isRefs ? (value as Call).arguments[0] : undefined
        const source = storeInRefs ? script.valueOf(storeInRefs) : value
        const store = source.type === T.CallExpression && storeUsedBy(script, source)
        if (!store) return

        const wrong = isRefs ? 'action' : 'state'
        const misplaced = propertiesOf(node.id).filter((property) => {
          const name = keyOf(property)
          return name && kindOfMember(store, name) === wrong
        })
        for (const property of misplaced) {
          const suggest = suggestionsFor(node, misplaced, storeInRefs)
          context.report({
            node: property,
            messageId: wrong,
            data: { name: keyOf(property) },
            suggest,
          })
        }
      },
    }
  },
})
