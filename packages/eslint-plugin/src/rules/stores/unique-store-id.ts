import { pathIn } from '../../project/root.ts'
import { defineRule } from '../../rule.ts'
import { storesWithId } from '../../stores/catalogue.ts'
import { storesIn } from '../../stores/definitions.ts'

export const uniqueStoreId = defineRule({
  description: 'Give every store in the project an id of its own',
  messages: {
    taken:
      'The id "{{id}}" is also used in {{others}}, so the stores would share their state. Change one of them.',
  },
  create: (context, { script }) => ({
    Program() {
      const own = storesIn(script)
      for (const [index, { id, idNode }] of own.entries()) {
        if (id === undefined) continue
        const twins = [
          ...own.slice(0, index).filter((store) => store.id === id),
          ...storesWithId(script.root, id).filter((store) => store.script.file !== script.file),
        ]
        const others = [
          ...new Set(twins.map((twin) => pathIn(script.root, twin.script.file))),
        ].join(', ')
        if (others) context.report({ node: idNode, messageId: 'taken', data: { id, others } })
      }
    },
  }),
})
