import { defineRule } from '../../rule.ts'
import { storesIn } from '../../stores/definitions.ts'

export const oneStorePerFile = defineRule({
  description: 'Keep each store, and so each domain, in a file of its own',
  messages: { another: 'This file already defines a store. Move this one to a file of its own.' },
  create: (context, { script }) => ({
    Program() {
      for (const { call } of storesIn(script).slice(1)) {
        context.report({ node: call.callee, messageId: 'another' })
      }
    },
  }),
})
