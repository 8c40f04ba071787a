import { remember } from '../../project/disk.ts'
import { findPath, reachesCycle } from '../../project/graph.ts'
import { defineRule } from '../../rule.ts'
import { savedStores, storeUsedBy } from '../../stores/catalogue.ts'
import { storesIn, type Store } from '../../stores/definitions.ts'
import { contains, type Call } from '../../syntax/nodes.ts'

const keyOf = ({ name, script }: Store): string => `${name} ${script.file}`
const nameIn = (key: string): string => key.slice(0, key.indexOf(' '))
const fileIn = (key: string): string => key.slice(key.indexOf(' ') + 1)

/** The other stores that one uses, each with its first call. */
function dependenciesOf(store: Store | undefined): Map<string, Call> {
  const dependencies = new Map<string, Call>()
  for (const call of store?.script.calls ?? []) {
    const used = contains(store!.body ?? store!.call, call) && storeUsedBy(store!.script, call)
    const key = used && keyOf(used)
    if (key && key !== keyOf(store!) && !dependencies.has(key)) dependencies.set(key, call)
  }
  return dependencies
}

export const noStoreCycle = defineRule({
  description: 'Let stores depend on each other in one direction only',
  messages: {
    cycle:
      'These stores depend on each other: {{path}}. Move what they share to a store of its own.',
  },
  create(context, { script, isSaved }) {
    const { root } = script
    const usedBy = (stores: Store[], key: string): string[] => [
      ...dependenciesOf(stores.find((store) => keyOf(store) === key)).keys(),
    ]
    const saved = (key: string): string[] =>
      remember(['store uses', root, key], () => usedBy(savedStores(root, fileIn(key)), key))
    const current = (key: string): string[] =>
      fileIn(key) === script.file ? usedBy(storesIn(script), key) : saved(key)

    return {
      Program() {
        const known = remember(['store cycles', root], () => new Map<string, boolean>())
        for (const store of storesIn(script)) {
          const own = keyOf(store)
          if (isSaved() && !reachesCycle(own, saved, known)) continue
          for (const [key, node] of dependenciesOf(store)) {
            const back = findPath(key, own, current)
            const path = back && [own, ...back].map(nameIn).join(' → ')
            if (path) context.report({ node, messageId: 'cycle', data: { path } })
          }
        }
      },
    }
  },
})
