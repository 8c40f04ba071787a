import { isUnder, withoutExtension } from '../../project/layout.ts'
import { resolveImport } from '../../project/resolve.ts'
import { pathIn } from '../../project/root.ts'
import { defineRule } from '../../rule.ts'
import { T, textOf, type Node } from '../../syntax/nodes.ts'

export const noFeatureInternals = defineRule({
  description: 'Import from a feature through its public face only',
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

    function check({ type, source }: { type: T; source: Node | null }): void {
      const specifier = textOf(source)
      // A router loads each page by itself: through the public face, they would share one chunk.
      if (specifier === undefined || (type === T.ImportExpression && !home)) return
      const target = resolveImport(script.root, script.file, specifier)
      const place = target.kind !== 'package' && locate(pathIn(script.root, target.module))
      if (!place || place.feature === home) return
      if (withoutExtension(place.inside) === withoutExtension(featureEntry)) return
      const data = { feature: place.feature, entry: `${features}/${place.feature}/${featureEntry}` }
      context.report({ node: source!, messageId: 'internal', data })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
})
