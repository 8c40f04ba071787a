import { lazyFiles } from '../../project/lazy.ts'
import { bugsOnlySchema, defineRule, isBugsOnly } from '../../rule.ts'
import { useOf, usesStore } from '../../stores/catalogue.ts'
import { storesIn } from '../../stores/definitions.ts'
import { ownerOf, type Call, type Node } from '../../syntax/nodes.ts'
import { isInScriptSetup, isVueCall } from '../../syntax/vue.ts'

export const noTopLevelStore = defineRule({
  description: "Use a store inside a function, not at a module's or another store's top level",
  schema: bugsOnlySchema,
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

    const isInStoreSetup = (owner: Node): boolean =>
      !isBugsOnly(context) && storesIn(script).some(({ body }) => body === owner)

    /** Whether a call at the top level needs an active Pinia, and cannot count on one. */
    function lacksPinia(call: Call): boolean {
      if (call.arguments.length || isInScriptSetup(context, call)) return false
      if (useOf(script, call.callee)?.bringsPinia) return false
      return !script.calls.slice(0, script.calls.indexOf(call)).some(startsApp)
    }

    return {
      Program() {
        for (const call of script.calls) {
          const owner = ownerOf(call)
          const isMisplaced = owner ? isInStoreSetup(owner) : lacksPinia(call)
          if (!isMisplaced || !usesStore(script, call)) continue
          // A lazy route's code is fragile, but works: Pinia is there by the time it loads.
          if (isBugsOnly(context) && lazyFiles(script.root).has(script.file)) continue
          const data = { name: context.sourceCode.getText(call.callee) }
          context.report({ node: call, messageId: owner ? 'store' : 'module', data })
        }
      },
    }
  },
})
