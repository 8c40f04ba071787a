import type { ESLint, Linter } from 'eslint'
import accessibility from 'eslint-plugin-vuejs-accessibility'
import { rules } from '../rules/index.ts'
import { mixedRules } from './essential.ts'
import { createPreset } from './preset.ts'

export function recommended(seawall: ESLint.Plugin): Linter.Config[] {
  const own = Object.keys(rules).map((name) => [`seawall/${name}`, 'error'] as const)
  return createPreset(seawall, {
    everywhere: {
      name: 'seawall/conventions',
      rules: {
        ...Object.fromEntries(own),
        // Stated, because a severity alone would keep the option that `essential` gave before it.
        ...mixedRules({ bugsOnly: false }),
        'seawall/prefer-define-model': 'warn',
        'vue/no-async-in-computed-properties': 'error',
      },
    },
    components: {
      name: 'seawall/components',
      plugins: { 'vuejs-accessibility': accessibility },
      rules: {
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
  })
}
