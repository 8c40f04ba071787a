import type { TSESTree } from '@typescript-eslint/utils'
import { isUnder, withoutExtension } from '../../project/layout.ts'
import { defineRule } from '../../rule.ts'
import { keyOf, objectOf, T, type Node } from '../../syntax/nodes.ts'
import { withTemplate } from '../../syntax/vue.ts'

const sends = /^(request|get|head|options|delete|(post|put|patch)(Form)?)$/

export const noRawRequest = defineRule({
  description: 'Make requests through the API layer, and never through the global axios object',
  messages: {
    raw: 'Do not use {{name}} here. Make the call through the client in {{client}}.',
    global: 'The global axios object has none of your settings. Use the instance in {{client}}.',
  },
  create(context, { script, layout, path }) {
    const { client } = layout
    const isInLayer =
      isUnder(path, layout.api) || withoutExtension(path) === withoutExtension(client)

    function isAxios(node?: Node): boolean {
      const origin = script.originOf(node)
      if (origin?.kind === 'free') return origin.name === 'axios'
      return origin?.kind === 'package' && origin.module === 'axios' && origin.name === 'default'
    }

    function check(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const callee = script.valueOf(node.callee)
      const method = isAxios(objectOf(callee))
        ? keyOf(callee)
        : isAxios(callee)
          ? 'request'
          : undefined
      const sendsByAxios = sends.test(method ?? '')
      if (isInLayer) {
        if (sendsByAxios)
          context.report({ node: node.callee, messageId: 'global', data: { client } })
        return
      }
      const name = sendsByAxios || method === 'create' ? 'axios' : script.globalName(callee)
      const isRaw =
        node.type === T.NewExpression
          ? name === 'XMLHttpRequest'
          : name === 'fetch' || name === 'axios'
      if (isRaw) context.report({ node: node.callee, messageId: 'raw', data: { name, client } })
    }

    return withTemplate(
      context,
      { CallExpression: check },
      { CallExpression: check, NewExpression: check },
    )
  },
})
