import type { TSESTree } from '@typescript-eslint/utils'
import { circleToReport } from '../../project/circle.ts'
import { importGraph, loadedBy, mentionGraph } from '../../project/imports.ts'
import { isAppPath } from '../../project/layout.ts'
import { pathIn } from '../../project/root.ts'
import { isMarkedType, summarize } from '../../project/summary.ts'
import { defineRule } from '../../rule.ts'

// eslint-plugin-import-x has such a rule, but it walks all of a file's dependencies for every file.
export const noImportCycle = defineRule({
  description: 'Do not let files import each other in a circle',
  messages: {
    cycle: 'These files import each other: {{path}}. Move what they share to a file of its own.',
  },
  create: (context, { script: { root, file }, isSaved }) => ({
    Program({ body }) {
      if (isSaved() && !mentionGraph(root).isInKnot(file)) return
      const loaded = loadedBy(root, file, summarize(file, context.sourceCode.text))
      const circle = circleToReport({
        saved: importGraph(root),
        node: file,
        exits: [...loaded.values()],
        isLinted: (candidate) => isAppPath(pathIn(root, candidate)),
      })
      if (!circle) return

      const sources = body.flatMap((statement): TSESTree.StringLiteral[] =>
        'source' in statement && statement.source && !isMarkedType(statement)
          ? [statement.source]
          : [],
      )
      const node = sources.find(({ value }) => loaded.get(value) === circle[1])
      const path = circle.map((step) => pathIn(root, step)).join(' → ')
      if (node) context.report({ node, messageId: 'cycle', data: { path } })
    },
  }),
})
