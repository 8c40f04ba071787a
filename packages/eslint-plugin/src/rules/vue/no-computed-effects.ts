import { defineRule } from '../../rule.ts'
import {
  contains,
  keyOf,
  objectOf,
  ownerOf,
  parentOf,
  T,
  unwrap,
  type Node,
} from '../../syntax/nodes.ts'
import { isInScriptSetup, isVueCall, reactiveMakers, refMakers } from '../../syntax/vue.ts'

const mutators = ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill']
const storages = ['localStorage', 'sessionStorage']
const storageWrites = ['setItem', 'removeItem', 'clear']
const pageGlobals = ['document', 'window', 'location', ...storages]
const navigations = ['push', 'replace']

function baseOf(node: Node): Node {
  const object = objectOf(node)
  return object ? baseOf(object) : unwrap(node)
}

export const noComputedEffects = defineRule({
  description: 'Keep effects out of computed, in stores and composables too',
  messages: {
    effect: 'computed() only derives a value. Move this effect to watch(), or work on a copy.',
  },
  create(context, { script }) {
    function getterAround(node: Node): Node | undefined {
      const owner = ownerOf(node)
      const parent = owner && parentOf(owner)
      const call =
        parent?.type === T.Property && keyOf(parent) === 'get' ? parent.parent.parent : parent
      return isVueCall(script, call, ['computed']) ? owner : undefined
    }

    function changesState(target: Node, getter: Node): boolean {
      // vue/no-side-effects-in-computed-properties reports these in a component, and nowhere else.
      if (isInScriptSetup(context, target)) return false
      const value = script.valueOf(baseOf(target))
      return !contains(getter, value) && isVueCall(script, value, [...refMakers, ...reactiveMakers])
    }

    function checkWrite(node: Node, target: Node): void {
      const getter = objectOf(target) && getterAround(node)
      if (!getter) return
      const isPage = pageGlobals.includes(script.globalName(baseOf(target)) ?? '')
      if (isPage || changesState(target, getter)) context.report({ node, messageId: 'effect' })
    }

    return {
      AssignmentExpression: (node) => checkWrite(node, node.left),
      UpdateExpression: (node) => checkWrite(node, node.argument),
      CallExpression(node) {
        const getter = getterAround(node)
        if (!getter) return
        const method = keyOf(node.callee) ?? ''
        const object = objectOf(node.callee)
        const owner = script.valueOf(object ?? node.callee)
        const isEffect =
          (storageWrites.includes(method) && storages.includes(script.globalName(owner) ?? '')) ||
          (navigations.includes(method) && script.isCallOf(owner, ['vue-router'], ['useRouter'])) ||
          isVueCall(script, owner, ['defineEmits']) ||
          (mutators.includes(method) && changesState(node.callee, getter))
        if (isEffect) context.report({ node, messageId: 'effect' })
      },
    }
  },
})
