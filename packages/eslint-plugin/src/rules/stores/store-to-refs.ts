import { defineRule } from '../../rule.ts'
import { storeUsedBy } from '../../stores/catalogue.ts'
import { kindOfMember } from '../../stores/members.ts'
import { keyOf, propertiesOf, T, type Call } from '../../syntax/nodes.ts'
import { runsOnce } from '../../syntax/vue.ts'

export const storeToRefs = defineRule({
  description: 'Destructure state and getters through storeToRefs, and actions directly',
  messages: {
    state:
      '`{{name}}` stops updating when it is destructured from the store. Take it from storeToRefs(store).',
    action: '`{{name}}` is an action, which storeToRefs leaves out. Take it from the store itself.',
  },
  create: (context, { script }) => ({
    VariableDeclarator(node) {
      if (node.id.type !== T.ObjectPattern || !node.init) return
      const value = script.valueOf(node.init)
      const isRefs = script.isCallOf(value, ['pinia', '#imports'], ['storeToRefs'])
      if (!isRefs && !runsOnce(node)) return
      const source = isRefs ? script.valueOf((value as Call).arguments[0] ?? value) : value
      const store = source.type === T.CallExpression && storeUsedBy(script, source)
      if (!store) return

      const wrong = isRefs ? 'action' : 'state'
      for (const property of propertiesOf(node.id)) {
        const name = keyOf(property)
        if (name && kindOfMember(store, name) === wrong) {
          context.report({ node: property, messageId: wrong, data: { name } })
        }
      }
    },
  }),
})
