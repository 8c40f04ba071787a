import type { ESLint, Linter } from 'eslint'
import { createPreset } from './preset.ts'

/** The rules that report both a bug and a breach of convention. */
export function mixedRules(options: { bugsOnly: boolean }): Linter.RulesRecord {
  return {
    'seawall/no-top-level-store': ['error', options],
    'seawall/prefer-ref': ['error', options],
    'seawall/store-setup-syntax': ['error', options],
    'seawall/template-ref': ['error', options],
  }
}

export function essential(seawall: ESLint.Plugin): Linter.Config[] {
  return createPreset(seawall, {
    everywhere: {
      name: 'seawall/essential',
      rules: {
        ...mixedRules({ bugsOnly: true }),
        'seawall/dev-only-logger': 'error',
        'seawall/no-computed-effects': 'error',
        'seawall/no-reactive-destructuring': 'error',
        'seawall/no-reactive-reassignment': 'error',
        'seawall/store-to-refs': 'error',
        'seawall/unique-store-id': 'error',
        'vue/no-async-in-computed-properties': 'error',
      },
    },
    components: {
      name: 'seawall/essential-components',
      rules: { 'vue/no-side-effects-in-computed-properties': 'error' },
    },
  })
}
