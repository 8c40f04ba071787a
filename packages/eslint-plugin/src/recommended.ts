import tsParser from '@typescript-eslint/parser'
import type { ESLint, Linter } from 'eslint'
import vue from 'eslint-plugin-vue'
import accessibility from 'eslint-plugin-vuejs-accessibility'
import vueParser from 'vue-eslint-parser'

/** The same for both kinds of file: typed linting reloads its project whenever the list changes. */
const extraFileExtensions = ['.vue']

export function recommended(seawall: ESLint.Plugin): Linter.Config[] {
  const own = Object.keys(seawall.rules!).map((name) => [`seawall/${name}`, 'error'] as const)
  return [
    {
      name: 'seawall/typescript',
      files: ['**/*.{ts,mts,tsx}'],
      languageOptions: { parser: tsParser, parserOptions: { extraFileExtensions } },
    },
    {
      name: 'seawall/conventions',
      files: ['**/*.{js,mjs,ts,mts,tsx,vue}'],
      plugins: { seawall, vue },
      rules: {
        ...Object.fromEntries(own),
        'seawall/prefer-define-model': 'warn',
        'vue/no-async-in-computed-properties': 'error',
      },
    },
    {
      name: 'seawall/components',
      files: ['**/*.vue'],
      plugins: { 'vuejs-accessibility': accessibility },
      languageOptions: {
        parser: vueParser,
        parserOptions: { parser: tsParser, extraFileExtensions },
      },
      processor: 'vue/vue',
      rules: {
        // With the processor, this makes disabling comments work in templates.
        'vue/comment-directive': 'error',
        'vue/block-lang': ['error', { script: { lang: ['ts', 'tsx'] } }],
        'vue/component-api-style': ['error', ['script-setup']],
        'vue/define-emits-declaration': ['error', 'type-literal'],
        'vue/define-props-declaration': ['error', 'type-based'],
        'vue/no-side-effects-in-computed-properties': 'error',
        'vue/no-unused-refs': 'error',
        'vue/no-v-html': 'error',
        'vue/one-component-per-file': 'error',
        'vuejs-accessibility/alt-text': 'error',
        'vuejs-accessibility/form-control-has-label': 'error',
      },
    },
  ]
}
