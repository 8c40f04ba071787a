import { defineRule } from '../../rule.ts'
import { usesStore } from '../../stores/catalogue.ts'
import { storesIn } from '../../stores/definitions.ts'
import { ownerOf, type Call } from '../../syntax/nodes.ts'
import { isInScriptSetup, isVueCall } from '../../syntax/vue.ts'

export const noTopLevelStore = defineRule({
  description: "Use a store inside a function, not at a module's or another store's top level",
  messages: {
    store:
      'Call `{{name}}()` inside the action or getter that needs it, not while this store is set up.',
    module:
      '`{{name}}()` runs on import here, perhaps before Pinia exists. Call it inside a function.',
  },
  create(context, { script }) {
    /** An app's entry file sets Pinia up itself. */
    const startsApp = (call: Call): boolean =>
      isVueCall(script, call, ['createApp', 'createSSRApp']) ||
      script.isCallOf(call, ['pinia'], ['createPinia', 'setActivePinia'])

    return {
      Program() {
        const stores = storesIn(script)
        for (const [index, call] of script.calls.entries()) {
          const owner = ownerOf(call)
          const isMisplaced = owner
            ? stores.some(({ body }) => body === owner)
            : !call.arguments.length && !isInScriptSetup(context, call)
          if (!isMisplaced || !usesStore(script, call)) continue
          if (!owner && script.calls.slice(0, index).some(startsApp)) continue
          const data = { name: context.sourceCode.getText(call.callee) }
          context.report({ node: call, messageId: owner ? 'store' : 'module', data })
        }
      },
    }
  },
})
