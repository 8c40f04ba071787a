import type { TSESTree } from '@typescript-eslint/utils'
import { isSameModule, isUnder } from '../../project/layout.ts'
import { defineRule } from '../../rule.ts'
import { clientCalledBy } from '../../syntax/http-clients.ts'
import { withTemplate } from '../../syntax/vue.ts'

export const noRawRequest = defineRule({
  description: 'Make requests through the API layer, and never through the global axios object',
  messages: {
    raw: 'Do not use {{name}} here. Make the call through the client in {{client}}. If your API layer is not {{api}}, set `settings.seawall.api`.',
    global: 'The global axios object has none of your settings. Use the instance in {{client}}.',
  },
  create(context, { script, layout: { api, client }, path }) {
    const isInLayer = isUnder(path, api) || isSameModule(path, api) || isSameModule(path, client)

    function check({ callee }: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const called = clientCalledBy(script, callee)
      if (!called) return
      if (!isInLayer) {
        context.report({ node: callee, messageId: 'raw', data: { name: called.name, client, api } })
      } else if (called.name === 'axios' && called.sends) {
        context.report({ node: callee, messageId: 'global', data: { client } })
      }
    }

    const listeners = { CallExpression: check, NewExpression: check }
    return withTemplate(context, listeners, listeners)
  },
})
