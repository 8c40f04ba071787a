import type { ESLint, Linter } from 'eslint'
import vue from 'eslint-plugin-vue'
import vueParser from 'vue-eslint-parser'
import { processor } from './processor.ts'
import { scriptParser, typeScriptParser } from './script-parser.ts'

/** The same for both kinds of file: typed linting reloads its project whenever the list changes. */
const extraFileExtensions = ['.vue']

interface Rules {
  /** For scripts and components alike. */
  everywhere: Linter.Config
  components: Linter.Config
}

/** Puts a preset's rules together with the parsers and plugins that every preset needs. */
export function createPreset(
  seawall: ESLint.Plugin,
  { everywhere, components }: Rules,
): Linter.Config[] {
  return [
    {
      name: 'seawall/javascript',
      files: ['**/*.{js,mjs,jsx}'],
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    {
      name: 'seawall/typescript',
      files: ['**/*.{ts,mts,tsx}'],
      languageOptions: { parser: typeScriptParser, parserOptions: { extraFileExtensions } },
    },
    { ...everywhere, files: ['**/*.{js,mjs,jsx,ts,mts,tsx,vue}'], plugins: { seawall, vue } },
    {
      ...components,
      files: ['**/*.vue'],
      languageOptions: {
        parser: vueParser,
        parserOptions: { parser: scriptParser, extraFileExtensions },
      },
      processor,
      // With the processor, this rule makes disabling comments work in templates.
      rules: { 'vue/comment-directive': 'error', ...components.rules },
    },
  ]
}
