import { circleToReport } from '../../project/circle.ts'
import { remember } from '../../project/disk.ts'
import { Knots } from '../../project/graph.ts'
import { defineRule } from '../../rule.ts'
import { savedStores } from '../../stores/catalogue.ts'
import { storesIn, type Store } from '../../stores/definitions.ts'
import { storesReachedFrom } from '../../stores/reach.ts'
import type { Call } from '../../syntax/nodes.ts'

/** A store's node in the graph. A name holds no space, so the first one ends it. */
const keyOf = ({ name, script }: Store): string => `${name} ${script.file}`
const nameIn = (key: string): string => key.slice(0, key.indexOf(' '))
const fileIn = (key: string): string => key.slice(key.indexOf(' ') + 1)

/** The other stores that one uses, each with its first call. */
function dependenciesOf(store: Store): Map<string, Call> {
  const dependencies = new Map<string, Call>()
  for (const { used, call } of storesReachedFrom(store.script, store.body ?? store.call)) {
    const key = keyOf(used)
    if (key !== keyOf(store) && !dependencies.has(key)) dependencies.set(key, call)
  }
  return dependencies
}

function storeGraph(root: string): Knots {
  const edges = (key: string): string[] =>
    remember(['store uses', root, key], () => {
      const store = savedStores(root, fileIn(key)).find((saved) => keyOf(saved) === key)
      return store ? [...dependenciesOf(store).keys()] : []
    })
  return remember(['store graph', root], () => new Knots(edges))
}

export const noStoreCycle = defineRule({
  description: 'Let stores depend on each other in one direction only',
  messages: {
    cycle:
      'These stores depend on each other: {{path}}. Move what they share to a store of its own.',
  },
  create: (context, { script, isSaved }) => ({
    Program() {
      const stores = storesIn(script)
      const saved = storeGraph(script.root)
      // Stores that share a file which is not saved are known only from its text.
      const graph =
        stores.length > 1 && !isSaved()
          ? new Knots((key) => {
              const own = stores.find((store) => keyOf(store) === key)
              return own ? [...dependenciesOf(own).keys()] : saved.edges(key)
            })
          : saved

      for (const store of stores) {
        const dependencies = dependenciesOf(store)
        const exits = [...dependencies.keys()]
        const circle = circleToReport({ saved: graph, node: keyOf(store), exits })
        if (!circle) continue
        const path = circle.map(nameIn).join(' → ')
        context.report({ node: dependencies.get(circle[1]!)!, messageId: 'cycle', data: { path } })
      }
    },
  }),
})
