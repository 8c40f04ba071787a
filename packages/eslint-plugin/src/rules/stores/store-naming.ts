import { basename } from 'node:path'
import type { TSESLint } from '@typescript-eslint/utils'
import { isUnderAny, withoutExtension } from '../../project/layout.ts'
import { defineRule } from '../../rule.ts'
import { storesIn } from '../../stores/definitions.ts'
import { camelCase, kebabCase, textOf } from '../../syntax/nodes.ts'

const nameFor = (id: string): string =>
  camelCase(`use-${kebabCase(id).replace(/[^a-z\d]+/g, '-')}-store`)

/** Whether an id is another kebab-case spelling of the name, as `step-2` is of `useStep2Store`. */
const spells = (id: string, name: string): boolean => /^[a-z\d-]+$/.test(id) && nameFor(id) === name

export const storeNaming = defineRule({
  description: "Make a store's function name, id and file name agree",
  type: 'suggestion',
  hasSuggestions: true,
  messages: {
    name: 'Name this store `{{expected}}`.',
    id: 'Give `{{name}}` the id "{{expected}}". If it is persisted, keep its storage key.',
    file: 'Move `{{name}}` to {{expected}}. If your stores are in another folder, set `settings.seawall.stores`.',
    useId:
      'Change the id to "{{expected}}". State that was persisted under the old id is left behind.',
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
        if (id !== undefined && id !== expected && !spells(id, name)) {
          // Only suggested, because persisted state is stored under the id.
          const quote = context.sourceCode.getText(idNode)[0]!
          const fix: TSESLint.ReportFixFunction = (fixer) =>
            fixer.replaceText(idNode, quote + expected + quote)
          const suggest = textOf(idNode)
            ? [{ messageId: 'useId' as const, data: { expected }, fix }]
            : []
          context.report({ node: idNode, messageId: 'id', data: { name, expected }, suggest })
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
