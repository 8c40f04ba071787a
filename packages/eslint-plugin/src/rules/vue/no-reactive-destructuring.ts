import { defineRule } from '../../rule.ts'
import { isFunction, keyOf, ownerOf, propertyOf, T, type Call } from '../../syntax/nodes.ts'
import { isVueCall, reactiveMakers, runsOnce } from '../../syntax/vue.ts'

export const noReactiveDestructuring = defineRule({
  description: 'Destructure a reactive object through toRefs only',
  messages: {
    copy: 'Destructuring copies these values, and they stop updating. Destructure toRefs({{name}}).',
  },
  create: (context, { script }) => ({
    VariableDeclarator(node) {
      if (node.id.type !== T.ObjectPattern || !node.init) return
      const value = script.valueOf(node.init)
      if (!isVueCall(script, value, reactiveMakers)) return
      if (!runsOnce(node) && ownerOf(node) !== ownerOf(value)) return
      const copiesState = node.id.properties.some((property) => {
        const member = propertyOf((value as Call).arguments[0], keyOf(property) ?? '')
        return !member || !isFunction(script.valueOf(member))
      })
      const name = node.init.type === T.Identifier ? node.init.name : 'reactive(…)'
      if (copiesState) context.report({ node: node.id, messageId: 'copy', data: { name } })
    },
  }),
})
