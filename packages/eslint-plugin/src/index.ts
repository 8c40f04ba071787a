import type { ESLint, Linter, Rule } from 'eslint'
import manifest from '../package.json' with { type: 'json' }
import { recommended } from './recommended.ts'
import { rules } from './rules/index.ts'

export type { Layout } from './project/layout.ts'

interface Plugin extends ESLint.Plugin {
  rules: Record<string, Rule.RuleModule>
  configs: { recommended: Linter.Config[] }
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: 'seawall' },
  // The rules are typed for TypeScript's syntax tree, which ESLint's own types do not know.
  rules: rules as unknown as Plugin['rules'],
  configs: { recommended: [] },
}
plugin.configs.recommended = recommended(plugin)

export default plugin
