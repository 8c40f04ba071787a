import { basename } from 'node:path'
import { isUnderAny, withoutExtension } from '../../project/layout.ts'
import { defineRule } from '../../rule.ts'
import { useOf } from '../../stores/catalogue.ts'
import { exportsOf } from '../../syntax/exports.ts'
import {
  camelCase,
  isFunction,
  kebabCase,
  ownerOf,
  type Call,
  type Node,
} from '../../syntax/nodes.ts'
import { isVueCall, reactiveMakers, refMakers } from '../../syntax/vue.ts'

const composableName = /^use[A-Z]/
/** Factories and the two ends of provide and inject have customary names of their own. */
const otherVerbs = ['create', 'define', 'provide', 'inject', 'on', 'watch']
const vueFeatures = [
  ...refMakers,
  ...reactiveMakers,
  'watch',
  'watchEffect',
  'inject',
  'onMounted',
  'onBeforeUnmount',
  'onUnmounted',
  'onScopeDispose',
]

export const composableNaming = defineRule({
  description: 'Name a composable useThing, and keep it in a composables folder under that name',
  type: 'suggestion',
  messages: {
    name: '`{{name}}` is a composable. Start its name with "use".',
    place:
      'Move `{{name}}` to {{folder}}/{{name}}.ts. If your composables are in another folder, set `settings.seawall.composables`.',
  },
  create(context, { script, layout, path }) {
    const folder = layout.composables
    const isInFolder = isUnderAny(path, folder)

    function composes(call: Call): boolean {
      return (
        isVueCall(script, call, vueFeatures) ||
        composableName.test(script.originOf(call.callee)?.name ?? '')
      )
    }
    const usesVue = (value: Node): boolean =>
      script.calls.some((call) => ownerOf(call) === value && composes(call))

    return {
      Program() {
        const functions = exportsOf(script).filter(({ value }) => isFunction(value))
        const fileName = withoutExtension(basename(path))
        const isFileNamed =
          fileName === 'index' ||
          functions.some(
            ({ name }) =>
              composableName.test(name) &&
              (name === camelCase(fileName) || kebabCase(name) === fileName),
          )

        for (const { name, id, value } of functions) {
          // A function that only gets a store belongs beside that store.
          if (!usesVue(value) || useOf(script, id)) continue
          const data = { name, folder }
          if (composableName.test(name)) {
            if (!isInFolder || !isFileNamed) context.report({ node: id, messageId: 'place', data })
          } else if (isInFolder && !otherVerbs.includes(kebabCase(name).split('-')[0]!)) {
            context.report({ node: id, messageId: 'name', data })
          }
        }
      },
    }
  },
})
