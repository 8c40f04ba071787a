import { expect, test } from 'vitest'
import { component, createProject, store } from './project.ts'

const { lint } = createProject({
  'src/stores/useCartStore.ts': store('Cart'),
  'src/features/cart/index.ts': `export { total } from './total'; export { other as tax } from './tax'`,
  'src/features/cart/total.ts': 'export const total = 1',
  'src/features/cart/tax.ts': 'export const tax = 1, other = 2',
  'src/features/pay/index.ts': `import '../../main'; export * from './card'`,
  'src/features/pay/card.ts': 'export const card = 1',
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
  ['prefer-ref', 'export const list = reactive([])'],
  ['no-feature-internals', `import { tax } from '@/features/cart/tax'`],
  ['no-feature-internals', `import { card } from '@/features/pay/card'`],
])('%s leaves %j to a person', async (rule, text) => {
  expect(await mend(rule, text)).toBeUndefined()
})
