import type { TSESTree } from '@typescript-eslint/utils'
import { readText, remember } from '../../project/disk.ts'
import { findPath, reachesCycle, type Edges } from '../../project/graph.ts'
import { findOrigin } from '../../project/origin.ts'
import { resolveImport } from '../../project/resolve.ts'
import { pathIn } from '../../project/root.ts'
import { summarize, summaryOf, type Summary } from '../../project/summary.ts'
import { defineRule } from '../../rule.ts'

const mention = /(?:from|import|\*\/)\s*['"]([^'"\n]+)['"]/g

/** The project files that a file loads when it runs, by their specifiers. */
function loadedBy(root: string, file: string, { imports }: Summary): Map<string, string> {
  const loaded = new Map<string, string>()
  for (const { specifier, names } of imports) {
    const target = resolveImport(root, file, specifier)
    const isType = (name: string): boolean => {
      const origin = findOrigin(root, target, name)
      return origin.kind === 'file' && summaryOf(origin.module).types.has(origin.name)
    }
    // A recursive component imports itself.
    if (target.kind !== 'file' || target.module === file) continue
    if (!names.length || !names.every(isType)) loaded.set(specifier, target.module)
  }
  return loaded
}

/** Every file that the text might import, comments and types included. It takes no parsing. */
function mentionedBy(root: string, file: string): string[] {
  const files: string[] = []
  for (const [, specifier] of (readText(file) ?? '').matchAll(mention)) {
    const { kind, module } = resolveImport(root, file, specifier!)
    if (kind === 'file') files.push(module)
  }
  return files
}

// eslint-plugin-import-x has such a rule, but it walks all of a file's dependencies for every file.
export const noImportCycle = defineRule({
  description: 'Do not let files import each other in a circle',
  messages: {
    cycle: 'These files import each other: {{path}}. Move what they share to a file of its own.',
  },
  create(context, { script: { root, file }, isSaved }) {
    const edges = (from: string): string[] =>
      remember(['imports', root, from], () => [...loadedBy(root, from, summaryOf(from)).values()])
    const mayCycle = (graph: string, next: Edges): boolean =>
      reachesCycle(
        file,
        next,
        remember(['cycles of', graph, root], () => new Map<string, boolean>()),
      )
    const mentions: Edges = (from) => mentionedBy(root, from)
    if (isSaved() && !(mayCycle('mentions', mentions) && mayCycle('imports', edges))) return {}

    const loaded = loadedBy(root, file, summarize(file, context.sourceCode.text))
    function check(
      node:
        | TSESTree.ImportDeclaration
        | TSESTree.ExportAllDeclaration
        | TSESTree.ExportNamedDeclaration,
    ): void {
      const isType = ('importKind' in node ? node.importKind : node.exportKind) === 'type'
      const target = !isType && node.source && loaded.get(node.source.value)
      const back = target && findPath(target, file, edges)
      const path = back && [file, ...back].map((step) => pathIn(root, step)).join(' → ')
      if (path) context.report({ node: node.source, messageId: 'cycle', data: { path } })
    }
    return { ImportDeclaration: check, ExportAllDeclaration: check, ExportNamedDeclaration: check }
  },
})
