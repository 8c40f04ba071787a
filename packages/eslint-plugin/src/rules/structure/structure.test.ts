import { component } from '../../../test/project.ts'
import { testRule } from '../../../test/test-rule.ts'

const files = {
  'package.json': { imports: { '#app/*': './src/*' } },
  'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
  'tsconfig.app.json': `// A comment\n{ "extends": "./config/base.json", }`,
  'config/base.json': { compilerOptions: { paths: { '$cart/*': ['../src/features/cart/*'] } } },
  'src/features/cart/index.ts': `export { default as Cart } from './Cart.vue'; export type { Line } from './line'`,
  'src/features/cart/Cart.vue': `<!-- <script>import './decoy'</script> -->
    <script setup lang="ts" generic="T extends Array<string>">import { total } from '$cart/total'</script>`,
  'src/features/cart/total.ts': 'export const total = 1',
  'src/features/cart/line.ts': `import { total } from './total.js'; export interface Line {} export const one = total`,
}

testRule('no-feature-internals', {
  files,
  path: 'src/features/orders/list.ts',
  valid: [
    `import '../cart'; import '@/features/cart/index.ts'; import './own'; import '@/features/orders/own'`,
    `import 'library/features/cart/total'; import '@/features/routes'; import '@/features/unwritten'`,
    { code: `import('./features/cart/Cart.vue')`, path: 'src/router.ts' },
    { code: `import '../cart/public'`, settings: { seawall: { featureEntry: 'public.ts' } } },
  ],
  invalid: {
    internal: [
      {
        code: `import { total } from '../cart/total'`,
        data: { feature: 'cart', entry: 'src/features/cart/index.ts' },
      },
      `import type { Line } from '$cart/line'`,
      `export * from '#app/features/cart/total'`,
      `import('@/features/cart/Cart.vue')`,
      `import '../cart/parts/index.ts'`,
      component(`import Cart from '@/features/cart/Cart.vue'`),
      {
        code: `import '../b/c'`,
        path: 'modules/a/a.ts',
        settings: { seawall: { features: 'modules' } },
      },
    ],
  },
})

const chain = ['total.ts', 'index.ts', 'Cart.vue', 'total.ts'].map(
  (name) => `src/features/cart/${name}`,
)
testRule('no-import-cycle', {
  files,
  path: 'src/features/cart/total.ts',
  valid: [
    `import type { Cart } from '.'; import { type one } from './line'; export type * from './line'`,
    `import { Line } from './line'`,
    `import('./line')`,
    `import 'vue'; import './unwritten'; import './total'`,
    { code: `import './Cart.vue'`, path: 'src/features/cart/decoy.ts' },
  ],
  invalid: {
    cycle: [
      { code: `import { Cart } from '.'`, data: { path: chain.join(' → ') } },
      `import { type Line, one } from './line'`,
      `export * from './line'`,
      { code: component(`import '@/features/cart'`), path: 'src/features/cart/Cart.vue' },
    ],
  },
})
