import { isDeepStrictEqual } from 'node:util'
import type { TSESLint } from '@typescript-eslint/utils'
import { findPath } from '../../project/graph.ts'
import { importGraph } from '../../project/imports.ts'
import { isSameModule, isUnder, withoutExtension } from '../../project/layout.ts'
import { findOrigin } from '../../project/origin.ts'
import { resolveImport } from '../../project/resolve.ts'
import { pathIn } from '../../project/root.ts'
import { defineRule } from '../../rule.ts'
import { T, textOf, type Node } from '../../syntax/nodes.ts'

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

    /** Whether an import gets the very same things from the entry, and closes no circle by it. */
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
      return (
        node.specifiers.every(isOffered) && !findPath(entry.module, file, importGraph(root).edges)
      )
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
        const steps = specifier.split('/')
        const folder = steps.slice(0, steps.lastIndexOf(place.feature) + 1).join('/')
        const isIndex = isSameModule(featureEntry, 'index')
        const toEntry = isIndex ? folder : `${folder}/${withoutExtension(featureEntry)}`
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
