import type { TSESLint } from '@typescript-eslint/utils'
import type { AST } from 'vue-eslint-parser'
import { bugsOnlySchema, defineRule, isBugsOnly } from '../../rule.ts'
import {
  camelCase,
  keyOf,
  nameOf,
  ownerOf,
  parentOf,
  T,
  textOf,
  type Call,
} from '../../syntax/nodes.ts'
import { attributeOf, isInScriptSetup, isVueCall, withTemplate } from '../../syntax/vue.ts'

export const templateRef = defineRule({
  description: 'Name a template ref like its variable, and use it after mount',
  schema: bugsOnlySchema,
  hasSuggestions: true,
  messages: {
    name: 'Give the variable `{{name}}` and its ref "{{key}}" the same name.',
    missing: 'No element has ref="{{key}}". Add it, or correct the name.',
    early: '`{{name}}` is still empty here. Use it in onMounted(), a watcher or a handler.',
    useName: 'Call the ref "{{name}}", here and in the template.',
  },
  create(context, { script }) {
    /** The values of the template's `ref` attributes. */
    const refs: AST.VLiteral[] = []
    const refsNamed = (key: string): AST.VLiteral[] => refs.filter(({ value }) => value === key)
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

    function checkKey(call: Call, name: string, key: string): void {
      const data = { name, key }
      if (!refsNamed(key).length && !hasBoundRef) {
        context.report({ node: call, messageId: 'missing', data })
      } else if (camelCase(key) !== name && !isBugsOnly(context)) {
        const fix: TSESLint.ReportFixFunction = (fixer) => [
          fixer.replaceText(call.arguments[0]!, `'${name}'`),
          ...refsNamed(key).map(({ range }) => fixer.replaceTextRange(range, `"${name}"`)),
        ]
        const isReadByName = context.sourceCode.text.includes('$refs')
        const isMechanical = !hasBoundRef && !isReadByName && !refsNamed(name).length
        const suggest = isMechanical ? [{ messageId: 'useName' as const, data, fix }] : []
        context.report({ node: call, messageId: 'name', data, suggest })
      }
    }

    function check(): void {
      for (const call of script.calls) {
        const name = ownerOf(call) ? undefined : nameOf(call)
        if (!name) continue
        const key = isVueCall(script, call, ['useTemplateRef'])
          ? textOf(call.arguments[0])
          : undefined
        if (key !== undefined) checkKey(call, name, key)
        const isNamedRef =
          refsNamed(name).length > 0 && isVueCall(script, call, ['ref', 'shallowRef'])
        if (key !== undefined || isNamedRef) checkUses(script.topLevel.get(name))
      }
    }

    return withTemplate(context, {
      'VElement:exit'(element: AST.VElement) {
        const ref = attributeOf(element, 'ref')
        if (ref?.directive) hasBoundRef = true
        else if (ref?.value) refs.push(ref.value)
        if (element.parent.type !== 'VDocumentFragment') return
        // A template in another language, or another file, has no elements to see.
        const isOpaque = attributeOf(element, 'lang') ?? attributeOf(element, 'src')
        if (!isOpaque) check()
      },
    })
  },
})
