import type { TSESLint } from '@typescript-eslint/utils'
import type { AST } from 'vue-eslint-parser'
import { defineRule } from '../../rule.ts'
import { camelCase, keyOf, nameOf, ownerOf, parentOf, T, textOf } from '../../syntax/nodes.ts'
import { attributeOf, isInScriptSetup, isVueCall, withTemplate } from '../../syntax/vue.ts'

export const templateRef = defineRule({
  description: 'Name a template ref like its variable, and use it after mount',
  messages: {
    name: 'Give the variable `{{name}}` and its ref "{{key}}" the same name.',
    missing: 'No element has ref="{{key}}". Add it, or correct the name.',
    early: '`{{name}}` is still empty here. Use it in onMounted(), a watcher or a handler.',
  },
  create(context, { script }) {
    const keys = new Set<string>()
    let hasBoundRef = false

    function checkUses(variable?: TSESLint.Scope.Variable): void {
      for (const { identifier } of variable?.references ?? []) {
        const node = parentOf(identifier)
        const isRead = node?.type === T.MemberExpression && keyOf(node) === 'value'
        if (isRead && !ownerOf(node) && isInScriptSetup(context, node)) {
          context.report({ node, messageId: 'early', data: { name: identifier.name } })
        }
      }
    }

    function check(): void {
      for (const call of script.calls) {
        const name = ownerOf(call) ? undefined : nameOf(call)
        if (!name) continue
        const key = isVueCall(script, call, ['useTemplateRef'])
          ? textOf(call.arguments[0])
          : undefined
        if (key !== undefined) {
          const data = { name, key }
          if (!keys.has(key) && !hasBoundRef)
            context.report({ node: call, messageId: 'missing', data })
          else if (camelCase(key) !== name) context.report({ node: call, messageId: 'name', data })
        } else if (!keys.has(name) || !isVueCall(script, call, ['ref', 'shallowRef'])) continue
        checkUses(script.topLevel.get(name))
      }
    }

    return withTemplate(context, {
      'VElement:exit'(element: AST.VElement) {
        const ref = attributeOf(element, 'ref')
        if (ref?.directive) hasBoundRef = true
        else if (ref?.value) keys.add(ref.value.value)
        if (element.parent.type !== 'VDocumentFragment') return
        // A template in another language, or another file, has no elements to see.
        const isOpaque = attributeOf(element, 'lang') ?? attributeOf(element, 'src')
        if (!isOpaque) check()
      },
    })
  },
})
