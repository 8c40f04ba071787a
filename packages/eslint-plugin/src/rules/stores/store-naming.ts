import { basename } from 'node:path'
import { isUnderAny, withoutExtension } from '../../project/layout.ts'
import { defineRule } from '../../rule.ts'
import { storesIn } from '../../stores/definitions.ts'
import { camelCase, kebabCase } from '../../syntax/nodes.ts'

const nameFor = (id: string): string =>
  camelCase(`use-${kebabCase(id).replace(/[^a-z\d]+/g, '-')}-store`)

export const storeNaming = defineRule({
  description: "Make a store's function name, id and file name agree",
  type: 'suggestion',
  messages: {
    name: 'Name this store `{{expected}}`.',
    // No fix is offered, because persisted state is stored under the id.
    id: 'Give `{{name}}` the id "{{expected}}". If it is persisted, keep its storage key.',
    file: 'Move `{{name}}` to {{expected}}.',
  },
  create: (context, { script, layout, path }) => ({
    Program() {
      const stores = storesIn(script)
      for (const { call, name, id, idNode } of stores) {
        if (!name) continue
        const domain = /^use([A-Z]\w*)Store$/.exec(name)?.[1]
        if (!domain) {
          context.report({
            node: call.callee,
            messageId: 'name',
            data: { expected: nameFor(id ?? 'thing') },
          })
          continue
        }
        const expected = kebabCase(domain)
        if (
          id !== undefined &&
          id !== expected &&
          !(/^[a-z\d-]+$/.test(id) && nameFor(id) === name)
        ) {
          context.report({ node: idNode, messageId: 'id', data: { name, expected } })
        }
        const isPlaced =
          withoutExtension(basename(path)) === name && isUnderAny(path, layout.stores)
        // Several stores in a file are another rule's finding.
        if (!isPlaced && stores.length === 1) {
          const data = { name, expected: `${layout.stores}/${name}.ts` }
          context.report({ node: call.callee, messageId: 'file', data })
        }
      }
    },
  }),
})
