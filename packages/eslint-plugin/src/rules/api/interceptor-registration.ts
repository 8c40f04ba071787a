import { isSameModule } from '../../project/layout.ts'
import { pathIn } from '../../project/root.ts'
import { defineRule } from '../../rule.ts'
import {
  isFunction,
  keyOf,
  objectOf,
  propertyOf,
  resultOf,
  T,
  type Call,
  type Node,
} from '../../syntax/nodes.ts'

const clientPackages = ['@seawall/api-client', '@seawall/api-client/axios']

/** `(response) => response`, which only fills the first place of axios's `use`. */
function passesThrough(node: Node): boolean {
  const result = resultOf(node)
  if (!isFunction(node) || result?.type !== T.Identifier) return false
  const [parameter] = node.params
  const isAlone = node.body.type !== T.BlockStatement || node.body.body.length === 1
  return isAlone && parameter?.type === T.Identifier && parameter.name === result.name
}

export const interceptorRegistration = defineRule({
  description: 'Register all interceptors in one file, and define none there',
  messages: {
    elsewhere:
      'Register interceptors in {{client}}, where their order can be seen. If your client is elsewhere, set `settings.seawall.client`.',
    inline: 'Move this interceptor to a file of its own in {{interceptors}}/.',
  },
  create(context, { script, layout, path }) {
    const isClientFile = (candidate: string): boolean => isSameModule(candidate, layout.client)

    function isClient(node?: Node): boolean {
      if (!node) return false
      const origin = script.originOf(node)
      if (
        origin?.module &&
        origin.kind !== 'package' &&
        isClientFile(pathIn(script.root, origin.module))
      )
        return true
      return script.isCallOf(script.valueOf(node), clientPackages, ['createClient'])
    }

    /** The interceptors, or lists of them, that a call registers. */
    function registeredBy(call: Call): Node[] {
      const { callee, arguments: values } = call
      const owner = objectOf(callee)
      const method = keyOf(callee)
      if (method === 'use' && owner && ['request', 'response'].includes(keyOf(owner) ?? '')) {
        return keyOf(objectOf(owner)!) === 'interceptors' ? values.slice(0, 2) : []
      }
      if (script.isFrom(callee, clientPackages, ['wrapFetch'])) return values.slice(0, 1)
      if (script.isFrom(callee, clientPackages, ['attachToAxios'])) return values.slice(1, 2)
      const takesOptions =
        script.isFrom(callee, clientPackages, ['createClient']) ||
        (method === 'extend' && isClient(owner))
      const list =
        takesOptions && values[0] && propertyOf(script.valueOf(values[0]), 'interceptors')
      return list ? [list] : []
    }

    /** Functions written in this file, through lists, conditions and `recommended`. */
    function findInline(node: Node | null | undefined, seen: Set<Node>): Node[] {
      const value = node && script.valueOf(node)
      if (!value || seen.has(value)) return []
      seen.add(value)
      if (isFunction(value)) return passesThrough(value) ? [] : [node]
      let parts: (Node | null | undefined)[] = []
      if (value.type === T.ArrayExpression) parts = value.elements
      else if (value.type === T.SpreadElement) parts = [value.argument]
      else if (value.type === T.ConditionalExpression) parts = [value.consequent, value.alternate]
      else if (script.isCallOf(value, ['@seawall/interceptors'], ['recommended'])) {
        parts = ['perCall', 'perAttempt'].map((name) =>
          propertyOf((value as Call).arguments[0], name),
        )
      }
      return parts.flatMap((part) => findInline(part, seen))
    }

    return {
      CallExpression(call) {
        const registered = registeredBy(call).filter(
          (node) => node.type !== T.ArrayExpression || node.elements.length,
        )
        if (!registered.length) return
        const data = { ...layout }
        if (!isClientFile(path))
          return context.report({ node: call.callee, messageId: 'elsewhere', data })
        for (const node of registered.flatMap((value) => findInline(value, new Set()))) {
          context.report({ node, messageId: 'inline', data })
        }
      },
    }
  },
})
