import { defineRule } from '../../rule.ts'
import { storesIn } from '../../stores/definitions.ts'
import { isState, membersOf } from '../../stores/members.ts'
import { contains, keyOf, ownerOf, T, type Node } from '../../syntax/nodes.ts'
import type { Script } from '../../syntax/script.ts'

/** Whether a value is worked out from a ref once, while the store is set up. */
function isCopyOfState(script: Script, setup: Node, value: Node): boolean {
  // `ref(other.value)` and `useThing(other.value)` only start from it.
  const isOpaque = (node: Node): boolean =>
    node.type === T.NewExpression ||
    (node.type === T.CallExpression && !!script.originOf(node.callee))
  return (
    !isOpaque(value) &&
    script.references.some(
      ({ identifier }) =>
        contains(value, identifier) &&
        identifier.parent.type === T.MemberExpression &&
        keyOf(identifier.parent) === 'value' &&
        ownerOf(identifier) === setup &&
        isState(script, identifier),
    )
  )
}

export const storeSetupSyntax = defineRule({
  description: 'Define stores with a setup function, and derive values with computed',
  messages: {
    options:
      'Define this store with a setup function: ref() for state, computed() for getters and functions for actions.',
    derived: '`{{name}}` is worked out once and never updates. Wrap it in computed().',
  },
  create: (context, { script }) => ({
    Program() {
      for (const { call, body } of storesIn(script)) {
        if (body?.type === T.ObjectExpression)
          context.report({ node: call.callee, messageId: 'options' })
        for (const [name, node] of membersOf(body)) {
          if (isCopyOfState(script, body!, script.valueOf(node))) {
            context.report({ node, messageId: 'derived', data: { name } })
          }
        }
      }
    },
  }),
})
