import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { TSESLint } from '@typescript-eslint/utils'
import { reachableFrom } from '../../project/graph.ts'
import { importGraph } from '../../project/imports.ts'
import { isSameModule, isUnder, withoutExtension } from '../../project/layout.ts'
import { findOrigin } from '../../project/origin.ts'
import { resolveImport } from '../../project/resolve.ts'
import { pathIn } from '../../project/root.ts'
import { summaryOf } from '../../project/summary.ts'
import { defineRule } from '../../rule.ts'
import { T, textOf, type Node } from '../../syntax/nodes.ts'

/** Spelled as `specifier` is: a project that writes extensions may not resolve a folder. */
function specifierOfEntry(specifier: string, feature: string, featureEntry: string): string {
  const steps = specifier.split('/')
  const folder = steps.slice(0, steps.lastIndexOf(feature) + 1).join('/')
  const entry = withoutExtension(featureEntry) + (/\.m?[jt]s$/.exec(specifier)?.[0] ?? '')
  return entry === 'index' ? folder : `${folder}/${entry}`
}

export const noFeatureInternals = defineRule({
  description: 'Import from a feature through its public face only',
  fixable: 'code',
  messages: {
    internal:
      'This reaches into the feature "{{feature}}". Export what you need from {{entry}}, and import that.',
  },
  create(context, { script, layout, path }) {
    const { features, featureEntry } = layout

    function locate(file: string): { feature: string; inside: string } | undefined {
      if (!isUnder(file, features)) return undefined
      const [feature, ...rest] = file.slice(features.length + 1).split('/')
      return rest.length ? { feature: feature!, inside: rest.join('/') } : undefined
    }
    const home = locate(path)?.feature

    /** A file's imports, with the entries that they may be pointed at in this same run. */
    function edgesOnceFixed(from: string): string[] {
      const { root } = script
      const featureOf = (file: string): string | undefined => locate(pathIn(root, file))?.feature
      return importGraph(root)
        .edges(from)
        .flatMap((to) => {
          const feature = featureOf(to)
          if (!feature || feature === featureOf(from)) return to
          return [to, join(root, features, feature, featureEntry)]
        })
    }

    /** Whether going through the entry would close a circle, or run code that did not run before. */
    function changesLoading(entry: string, inner: string): boolean {
      const before = reachableFrom([inner], importGraph(script.root).edges)
      const after = reachableFrom([entry], edgesOnceFixed)
      const added = [...after].filter((file) => !before.has(file))
      return after.has(script.file) || added.some((file) => summaryOf(file).hasEffects)
    }

    /** Whether an import gets the very same things from the entry, and nothing else happens. */
    function canUseEntry(node: Node, specifier: string, entryPath: string): boolean {
      const { root, file } = script
      const entry = resolveImport(root, file, specifier)
      if (entry.kind !== 'file' || !isSameModule(pathIn(root, entry.module), entryPath))
        return false
      if (node.type !== T.ImportDeclaration || !node.specifiers.length) return false
      const inner = resolveImport(root, file, node.source.value)
      const isOffered = (item: Node): boolean => {
        if (item.type !== T.ImportSpecifier || item.imported.type !== T.Identifier) return false
        const { name } = item.imported
        return isDeepStrictEqual(findOrigin(root, entry, name), findOrigin(root, inner, name))
      }
      return node.specifiers.every(isOffered) && !changesLoading(entry.module, inner.module)
    }

    function check(node: Node & { source: Node | null }): void {
      const { type, source } = node
      const specifier = textOf(source)
      // A router loads each page by itself: through the public face, they would share one chunk.
      if (specifier === undefined || (type === T.ImportExpression && !home)) return
      const target = resolveImport(script.root, script.file, specifier)
      const place = target.kind !== 'package' && locate(pathIn(script.root, target.module))
      if (!place || place.feature === home) return
      if (isSameModule(place.inside, featureEntry)) return
      const data = { feature: place.feature, entry: `${features}/${place.feature}/${featureEntry}` }
      const fix: TSESLint.ReportFixFunction = (fixer) => {
        const toEntry = specifierOfEntry(specifier, place.feature, featureEntry)
        if (!canUseEntry(node, toEntry, data.entry)) return null
        const [start, end] = source!.range
        return fixer.replaceTextRange([start + 1, end - 1], toEntry)
      }
      context.report({ node: source!, messageId: 'internal', data, fix })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
})
