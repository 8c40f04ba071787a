import { expect, test } from 'vitest'
import { component, createProject, store } from './project.ts'

const { lint } = createProject({
  'src/stores/useCartStore.ts': store('Cart'),
  'src/features/cart/index.ts': `export { total } from './total'; export { other as tax } from './tax'`,
  'src/features/cart/total.ts': 'export const total = 1',
  'src/features/cart/tax.ts': 'export const tax = 1, other = 2',
  'src/features/pay/index.ts': `export * from '../../main'; export * from './card'`,
  'src/features/pay/card.ts': 'export const card = 1',
  'src/features/ship/index.ts': `export * from './rate'; export * from './label'`,
  'src/features/ship/rate.ts': 'export const rate = 1',
  'src/features/ship/label.ts': `import { name } from '../user/name'; export const label = name`,
  'src/features/user/index.ts': `export * from './name'; export * from './quote'`,
  'src/features/user/name.ts': 'export const name = 1',
  'src/features/user/quote.ts': '',
  'src/features/theme/index.ts': `import './setup'; export * from './color'`,
  'src/features/theme/setup.ts': `document.title = 'Shop'`,
  'src/features/theme/color.ts': 'export const color = 1',
  'src/main.ts': '',
})
const cart = `import { useCartStore } from '@/stores/useCartStore'\n`

/** The text after the rule's first fix or suggestion, which the rule must then accept. */
async function mend(rule, text, path = text.startsWith('<') ? 'src/A.vue' : 'src/main.ts') {
  const reportsIn = async (code) =>
    (await lint(path, code)).filter(({ ruleId, fatal }) => fatal || ruleId === `seawall/${rule}`)
  const [report] = await reportsIn(text)
  const fix = report.fix ?? report.suggestions?.[0].fix
  if (!fix) return undefined
  const mended = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1])
  expect(await reportsIn(mended)).toEqual([])
  return mended
}

test.each([
  [
    'store-to-refs',
    component(
      `${cart}const { items, add, total: sum } = useCartStore()\nlog(items, { sum })`,
      '{{ sum }}',
    ),
    component(
      `import { storeToRefs } from 'pinia'\n${cart}const { add } = useCartStore()\n` +
        'const { items, total: sum } = storeToRefs(useCartStore())\nlog(items.value, { sum: sum.value })',
      '{{ sum }}',
    ),
  ],
  [
    'store-to-refs',
    `${cart}function useItems() { const { items } = useCartStore(); return { items } }`,
    `import { storeToRefs } from 'pinia'\n${cart}function useItems() { const { items } = storeToRefs(useCartStore()); return { items } }`,
  ],
  [
    'store-to-refs',
    component(`${cart}const cart = useCartStore();\nconst { items, add } = storeToRefs(cart);`),
    component(
      `${cart}const cart = useCartStore();\nconst { items } = storeToRefs(cart);\nconst { add } = cart;`,
    ),
  ],
  [
    'no-reactive-destructuring',
    `import { reactive } from 'vue'; const form = reactive({ n: 1 }); const { n } = form; log(n)`,
    `import { reactive, toRefs } from 'vue'; const form = reactive({ n: 1 }); const { n } = toRefs(form); log(n.value)`,
  ],
  [
    'prefer-ref',
    'function useList() { const list = reactive([]); const save = () => { return { list } }; return { list, save } }',
    `import { ref } from 'vue'\nfunction useList() { const list = ref([]); const save = () => { return { list: list.value } }; return { list, save } }`,
  ],
  [
    'no-reactive-destructuring',
    'const { n } = reactive({ n: 1 }); watch(n, log)',
    `import { toRefs } from 'vue'\nconst { n } = toRefs(reactive({ n: 1 })); watch(n, log)`,
  ],
  [
    'no-feature-internals',
    `import { total } from './features/cart/total.js'`,
    `import { total } from './features/cart/index.js'`,
  ],
  [
    'no-reactive-reassignment',
    'let form = reactive({ n: 1 }); form = reactive({ n: 2 })',
    'let form = reactive({ n: 1 }); Object.assign(form, { n: 2 })',
  ],
  [
    'prefer-ref',
    component('const list = reactive([]); list.push(1)', '{{ list }}'),
    component(`import { ref } from 'vue'\nconst list = ref([]); list.value.push(1)`, '{{ list }}'),
  ],
  [
    'store-setup-syntax',
    `import { ref } from 'vue'; defineStore('a', () => { const a = ref([]); const n = a.value.length; return { n, f: () => n } })`,
    `import { ref, computed } from 'vue'; defineStore('a', () => { const a = ref([]); const n = computed(() => a.value.length); return { n, f: () => n.value } })`,
  ],
  [
    'template-ref',
    component(`const field = useTemplateRef('search')`, '<p ref="search" />'),
    component(`const field = useTemplateRef('field')`, '<p ref="field" />'),
  ],
  [
    'no-feature-internals',
    `import { total } from "@/features/cart/total"`,
    `import { total } from "@/features/cart"`,
  ],
])('%s mends %j', async (rule, text, mended) => {
  expect(await mend(rule, text)).toBe(mended)
})

test('store-naming suggests the id, and never changes it unasked', async () => {
  const path = 'src/stores/useUserStore.ts'
  expect(await mend('store-naming', store('User', [], 'me'), path)).toBe(store('User'))
  expect((await lint(path, store('User', [], 'me')))[0].fix).toBeUndefined()
})

test.each([
  ['store-to-refs', `${cart}const { items = [] } = useCartStore()`],
  ['store-to-refs', `${cart}const storeToRefs = 1; const { items } = useCartStore()`],
  ['no-reactive-destructuring', 'const { n, ...rest } = reactive({ n: 1 })'],
  ['no-reactive-reassignment', 'let list = reactive([1]); list = []'],
  ['no-reactive-reassignment', 'let form = reactive({}); form = undefined'],
  ['no-reactive-reassignment', 'let form = reactive({}); form = (log(), blank)'],
  ['store-to-refs', `${cart}for (const { items, add } = useCartStore(); ; ) add()`],
  ['store-to-refs', `${cart}const { items, /* a note */ add } = useCartStore()`],
  ['template-ref', component(`const a = useTemplateRef('b')`, '<p ref="b" @click="$refs.b" />')],
  ['no-feature-internals', `import { color } from '@/features/theme/color'`],
  ['prefer-ref', 'export const list = reactive([])'],
  ['no-feature-internals', `import { tax } from '@/features/cart/tax'`],
  ['no-feature-internals', `import { card } from '@/features/pay/card'`],
])('%s leaves %j to a person', async (rule, text) => {
  expect(await mend(rule, text)).toBeUndefined()
})

test('two fixes of one run do not close a circle between them', async () => {
  const text = `import { rate } from '../ship/rate'`
  expect(await mend('no-feature-internals', text, 'src/features/user/quote.ts')).toBeUndefined()
})
