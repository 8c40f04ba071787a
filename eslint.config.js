import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'
// From its source, so that linting needs no build.
import seawall from './packages/eslint-plugin/src/index.ts'

const untyped = [
  '**/*.{js,mjs}',
  '**/*.{test,test-d,spec}.ts',
  '**/{test,e2e}/**',
  '**/*.config.ts',
  // Its types exist only after Nuxt has generated them.
  'apps/nuxt-example/**/*.{ts,vue}',
]

/** The demo's folders, from the top. None may import from a row above its own. */
const demoLayers = [
  ['shell', 'router'],
  ['features'],
  ['components', 'composables', 'telemetry'],
  ['stores'],
  ['api', 'i18n'],
]

const demoImportDirection = demoLayers.map((folders, row) => {
  const above = ['main', 'App', ...demoLayers.slice(0, row).flat()].join('|')
  // \x2f is a slash, which a selector's pattern cannot hold.
  const regex = `^(@|\\.\\.)(\\x2f\\.\\.)*\\x2f(${above})\\b`
  const message = 'Imports point one way: main → shell, router → features → stores → api.'
  return {
    files: folders.map((folder) => `apps/demo/src/${folder}/**`),
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${regex}/]`, message },
      ],
    },
  }
})

export default defineConfig(
  globalIgnores(['**/dist', '**/.data', '**/.turbo', '**/.nuxt', '**/.output', '**/test-results']),
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
      parserOptions: {
        projectService: true,
        tsconfigRootDir: import.meta.dirname,
        // For all files alike: typed linting reloads its projects whenever this list changes.
        extraFileExtensions: ['.vue'],
      },
    },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      // A task's own rejection and a signal's reason are passed on as they are, whatever their type.
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
    },
  },
  { files: ['apps/demo/**'], extends: [seawall.configs.recommended] },
  demoImportDirection,
  {
    files: ['apps/nuxt-example/**/app/**'],
    extends: [seawall.configs.recommended],
    // Nuxt imports its composables by itself.
    rules: { 'no-undef': 'off' },
  },
  {
    files: untyped,
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
)
