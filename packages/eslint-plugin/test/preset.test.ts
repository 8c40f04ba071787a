import { rmSync } from 'node:fs'
import { defineConfig } from '@eslint/config-helpers'
import vue from 'eslint-plugin-vue'
import tseslint from 'typescript-eslint'
import { expect, test } from 'vitest'
import seawall from '../src/index.ts'
import { component, createProject, store } from './project.ts'

const { recommended } = seawall.configs
const rulesOf = (messages) => messages.map(({ ruleId, message }) => ruleId ?? message)
const cart = 'src/stores/useCartStore.ts'
const user = 'src/stores/useUserStore.ts'

test('a store that is edited, added or deleted is noticed by the same process', async () => {
  const { lint, write, at } = createProject({
    [cart]: store('Cart', ['User']),
    [user]: store('User'),
  })
  expect(await lint(cart)).toEqual([])
  write({ [user]: store('User', ['Cart']) })
  expect(rulesOf(await lint(cart))).toEqual(['seawall/no-import-cycle', 'seawall/no-store-cycle'])
  write({ [user]: store('User'), 'src/new/stores/useCopyStore.ts': store('Copy', [], 'cart') })
  expect((await lint(cart))[0].message).toContain('src/new/stores/useCopyStore.ts')
  rmSync(at('src/new'), { recursive: true })
  expect(await lint(cart)).toEqual([])
})

test('an edit is noticed in a large project too', async () => {
  const many = Array.from({ length: 300 }, (_, index) => [`src/${index}.ts`, ''])
  const { lint, write } = createProject({ ...Object.fromEntries(many), [cart]: store('Cart') })
  expect(await lint(cart)).toEqual([])
  write({ 'src/7.ts': store('Copy', [], 'cart') })
  expect(rulesOf(await lint(cart))).toEqual(['seawall/unique-store-id'])
})

test('an edited tsconfig is noticed', async () => {
  const { lint, write } = createProject({ 'tsconfig.json': '{ broken', 'src/features/a/b.ts': '' })
  expect(await lint('src/main.ts', `import 'features/a/b'`)).toEqual([])
  write({ 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } } })
  expect(rulesOf(await lint('src/main.ts', `import 'features/a/b'`))).toEqual([
    'seawall/no-feature-internals',
  ])
})

test('a cycle is reported once, and not in a file that only leads to it', async () => {
  const links = { a: 'b', b: 'c', c: 'b', d: 'a' }
  const files = Object.entries(links).map(([from, to]) => [`src/${from}.ts`, `import './${to}'`])
  const messages = await createProject(Object.fromEntries(files)).lint('src')
  expect(messages.map(({ message }) => message.match(/: (.*)\. /)[1])).toEqual([
    'src/b.ts → src/c.ts → src/b.ts',
  ])
})

test('from a monorepo root, beside typed linting, each app is a project of its own', async () => {
  const { lint, root } = createProject({
    'apps/shop/package.json': {},
    'apps/shop/tsconfig.json': {
      compilerOptions: { lib: ['ES2020'], types: [] },
      include: ['src/**/*.ts', 'src/**/*.vue'],
    },
    [`apps/shop/${cart}`]: store('Cart'),
    'apps/shop/src/api/client.ts': `export const load = () => fetch('/')`,
    'apps/shop/src/Page.vue': component(`fetch('/'); Promise.resolve()`),
    'apps/admin/package.json': {},
    [`apps/admin/${cart}`]: store('Cart'),
  })
  const config = defineConfig(
    tseslint.configs.base,
    {
      languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
      rules: { '@typescript-eslint/no-floating-promises': 'error' },
    },
    vue.configs['flat/base'],
    { files: ['apps/shop/**'], extends: [recommended] },
  )
  expect(rulesOf(await lint('apps/shop/src', undefined, config))).toEqual([
    'seawall/no-raw-request',
    '@typescript-eslint/no-floating-promises',
  ])
})

test('plain JavaScript and a component without a script are handled', async () => {
  const { lint } = createProject()
  expect(rulesOf(await lint('src/stores/cart.js', store('Cart')))).toEqual(['seawall/store-naming'])
  expect(await lint('src/Logo.vue', '<template><p>Shop</p></template>')).toEqual([])
})

test('a mistyped setting is named', async () => {
  const config = [...recommended, { settings: { seawall: { store: 'state' } } }]
  await expect(createProject().lint('src/a.ts', '', config)).rejects.toThrow(
    'settings.seawall.store is unknown',
  )
})

test.each([
  ['vue/component-api-style', '<script lang="ts">export default { data: () => ({}) }</script>'],
  ['vue/block-lang', '<script setup>const a = 1</script>'],
  [
    'vue/one-component-per-file',
    component(
      `import { defineComponent as d } from 'vue'; defineComponent({}); defineComponent({})`,
    ),
  ],
  ['vue/define-props-declaration', component('defineProps({ name: String })')],
  ['vue/define-emits-declaration', component(`defineEmits<{ (event: 'save'): void }>()`)],
  [
    'vue/no-side-effects-in-computed-properties',
    component(`import { ref, computed } from 'vue'; const n = ref(0); computed(() => n.value++)`),
  ],
  [
    'vue/no-async-in-computed-properties',
    component(`import { computed } from 'vue'; computed(async () => 1)`),
  ],
  ['vue/no-unused-refs', component('const other = ref()', '<p ref="note" />')],
  ['vue/no-v-html', component('', '<p v-html="note" />')],
  ['vuejs-accessibility/alt-text', component('', '<img src="a.png">')],
  ['vuejs-accessibility/form-control-has-label', component('', '<p><input type="email"></p>')],
])('%s is part of the preset', async (rule, text) => {
  expect([...new Set(rulesOf(await createProject().lint('src/Page.vue', text)))]).toEqual([rule])
})

test('a component that keeps every convention is clean', async () => {
  const script = `
    import { computed, onMounted, useTemplateRef } from 'vue'
    interface Props { name: string }
    const props = defineProps<Props>()
    defineEmits<{ save: [name: string] }>()
    const note = defineModel<string>()
    const title = computed(() => props.name.trim())
    const field = useTemplateRef('field')
    onMounted(() => field.value?.focus())`
  const template = `<label>{{ title }} <input ref="field" v-model="note" type="text"></label>`
  expect(await createProject().lint('src/Page.vue', component(script, template))).toEqual([])
})
