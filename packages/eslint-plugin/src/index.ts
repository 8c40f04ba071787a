import type { ESLint, Linter, Rule } from 'eslint'
import manifest from '../package.json' with { type: 'json' }
import { essential } from './presets/essential.ts'
import { recommended } from './presets/recommended.ts'
import { rules } from './rules/index.ts'

export type { Layout } from './project/layout.ts'

interface Plugin extends ESLint.Plugin {
  rules: Record<string, Rule.RuleModule>
  configs: {
    /** Every convention. */
    recommended: Linter.Config[]
    /** The rules that catch bugs, and none of convention. */
    essential: Linter.Config[]
  }
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: 'seawall' },
  // The rules are typed for TypeScript's syntax tree, which ESLint's own types do not know.
  rules: rules as unknown as Plugin['rules'],
  configs: { recommended: [], essential: [] },
}
plugin.configs.recommended = recommended(plugin)
plugin.configs.essential = essential(plugin)

export default plugin
