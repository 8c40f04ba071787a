import { describe, expect, test } from 'vitest'
import seawall from '../src/index.ts'
import { component, createProject, store } from './project.ts'

const rulesOf = (messages) => messages.map(({ ruleId, message }) => ruleId ?? message)
const empty = createProject()
const rulesFor = async (path, text, config?) => rulesOf(await empty.lint(path, text, config))
const raw = 'seawall/no-raw-request'

describe('languages', () => {
  const tsx = (script) => component(script).replace('"ts"', '"tsx"')
  test.each([
    ['src/A.vue', tsx(`const row = () => <p>{fetch('/')}</p>`)],
    ['src/A.vue', tsx(`const id = <T,>(x: T) => <><Icon /></>; fetch('/')`)],
    ['src/A.vue', component(`const id = <T>(x: T) => <T>x; fetch('</p>')`)],
    ['src/A.vue', component(`const id = <T>(x: T) => x; fetch('/')`)],
    ['src/a.jsx', `export default () => <p onClick={() => fetch('/')} />`],
    ['src/a.js', `export default () => <p onClick={() => fetch('/')} />`],
    ['src/a.tsx', `export default () => <p onClick={() => fetch('/')} />`],
  ])('%s is linted: %j', async (path, text) => {
    expect(await rulesFor(path, text)).toEqual([raw])
  })

  test('a mistake after a tag is reported on its own line', async () => {
    const [error] = await empty.lint('src/A.vue', tsx('const a = <p>a b</p>\nconst = 1'))
    expect(error).toMatchObject({ fatal: true, line: 3 })
  })
})

describe.each([
  'export const useCartStoreOutside = () => useCartStore(pinia)',
  'export function useCartStoreOutside() { return useCartStore(pinia) }',
  'export function useCartStoreOutside(p = pinia) { const cart = useCartStore(p); return cart }',
])('%s', (wrapper) => {
  const imported = `import { useCartStoreOutside } from '@/stores/useCartStore'\n`
  const cart = 'src/stores/useCartStore.ts'
  const { lint } = createProject({ [cart]: `${store('Cart')}\n${wrapper}` })

  test('is no composable, and is safe at the top of a module', async () => {
    expect(await lint(cart)).toEqual([])
    expect(await lint('src/a.ts', `${imported}useCartStoreOutside().add()`)).toEqual([])
  })

  test.each([imported, ''])('is known as the store after %j', async (start) => {
    const text = component(`${start}const { items } = useCartStoreOutside()`)
    expect(rulesOf(await lint('src/A.vue', text))).toEqual(['seawall/store-to-refs'])
  })

  test('closes a cycle of stores', async () => {
    const user = `export const useUserStore = defineStore('user', () => ({ cart: useCartStoreOutside() }))`
    const { lint } = createProject({
      [cart]: `${store('Cart', ['User'])}\n${wrapper}`,
      'src/stores/useUserStore.ts': user,
    })
    expect(rulesOf(await lint('src'))).toEqual([
      'seawall/no-store-cycle',
      'seawall/no-top-level-store',
    ])
  })
})

test.each([
  'export default defineComponent(() => { const { items } = useCartOutside() })',
  `defineStore('a', () => { const { items } = useCartOutside() })`,
])('an auto-imported wrapper of any name is known in %s', async (code) => {
  const wrapper = 'export const useCartOutside = () => useCartStore(pinia)'
  const { lint } = createProject({ 'src/stores/useCartStore.ts': `${store('Cart')}\n${wrapper}` })
  expect(rulesOf(await lint('src/a.ts', code, seawall.configs.essential))).toEqual([
    'seawall/store-to-refs',
  ])
})

test('other wrappers are known as their store, and one that does more is not', async () => {
  const { lint } = createProject({
    'src/stores/useCartStore.ts': store('Cart'),
    'src/stores/useOldStore.ts': `export const useOldStore = (shared) => {
      const define = shared ? window.pinia.defineStore : defineStore
      return define('old', { state: () => ({ items: [] }) })() }`,
    'src/stores/index.ts': `import { useCartStore } from './useCartStore'
      export * from './useOldStore'
      export const alias = useCartStore, plain = (pinia) => useCartStore(pinia)
      export const refs = () => storeToRefs(useCartStore()), a = () => b(), b = () => a()`,
  })
  const using = async (name) =>
    rulesOf(
      await lint('src/a.ts', `import { ${name} } from './stores'; const { items } = ${name}()`),
    ).sort()
  for (const name of ['alias', 'plain', 'useOldStore']) {
    expect(await using(name)).toEqual(['seawall/no-top-level-store', 'seawall/store-to-refs'])
  }
  expect([...(await using('refs')), ...(await using('a'))]).toEqual([])
})

describe('a date made by hand', () => {
  const withDate = (code) => code.replaceAll('DATE', '`${d.getFullYear()}-${d.getMonth()}`')
  const script = (code) => rulesFor('src/a.ts', withDate(code))

  test.each([
    'groups.set(DATE, rows); groups.has(DATE); totals[DATE] += 1; ({ [DATE]: 1 })',
    'const month = DATE; if (!groups.has(month)) groups.set(month, [])',
    'const key = DATE; use(key); rows.push({ id: DATE }); row.cacheKey = DATE',
    'const monthOf = (d) => DATE; groups.get(monthOf(a)); monthOf(a) === monthOf(b)',
    'export function dateKey(d) { return DATE }',
    'Object.groupBy(rows, (d) => DATE); new Set(rows.map((d) => DATE))',
    'const seen = new Set(); seen.add(DATE); localStorage.getItem("day:" + DATE)',
    'new Map(rows.map((d) => [DATE, d])); new Map([[DATE, 1]]); Object.fromEntries([[DATE, 1]])',
    'const seen = ref(new Set([DATE])); seen.value.add(DATE); (all: Set<string>) => all.add(DATE)',
    'class Days { seen = new Set(); note() { this.seen.add(DATE) } }',
    'const month = computed(() => DATE); groups.get(month.value); groups.get(String(DATE).trim())',
    'const month = DATE; if (month) totals.hasOwnProperty(month); switch (month) {}',
    'useQuery({ queryKey: ["sales", DATE] }); api.get("sales", { query: { month: DATE } })',
    'router.push(`/sales/${d.getFullYear()}/${d.getMonth()}`); link.download = DATE',
  ])('is quiet where nobody reads it: %s', async (code) => {
    expect(await script(code)).toEqual([])
  })

  test.each([
    'labels.set(id, DATE)',
    'const month = DATE; groups.set(month, []); show(month)',
    'export const monthOf = (d) => DATE',
    'rows.map((d) => ({ label: DATE }))',
    'toast.add(DATE)',
    'title.set(DATE)',
    'new Map([[id, DATE]])',
    'show(DATE.trim())',
    'const month = computed(() => DATE); show(month.value)',
    'show([DATE, name])',
  ])('is reported where somebody may: %s', async (code) => {
    expect(await script(code)).toEqual(['seawall/no-manual-date'])
  })

  test('JSX tells a key from text', async () => {
    const lint = (code) => rulesFor('src/a.jsx', withDate(code))
    expect(await lint('show(<p key={DATE} data-month={DATE} />)')).toEqual([])
    for (const code of ['<p>{d.getMonth()}/{d.getDate()}</p>', '<p title={DATE} />']) {
      expect(await lint(code)).toEqual(['seawall/no-manual-date'])
    }
  })

  test('a template tells a key from text', async () => {
    const lint = (code, template) => rulesFor('src/A.vue', withDate(component(code, template)))
    expect(await lint('', '<time :key="DATE" :datetime="DATE" />')).toEqual([])
    expect(await lint('const month = DATE; seen.has(month)', '{{ month }}')).toEqual([
      'seawall/no-manual-date',
    ])
  })
})

describe('labels', () => {
  const lint = (template) =>
    rulesFor(
      'src/A.vue',
      `\uFEFF${component('', `\r\n  ${template}`)}<style>\n.picker { display: none }\n</style>`,
    )

  test.each([
    '<input v-bind="$attrs"><input type="text" v-bind="{ ...$attrs }"><select v-bind="field" />',
    '<textarea v-bind="$attrs" /><img v-bind="$attrs">',
    '<input type="file" hidden><input hidden><input type="file" :hidden="true">',
    '<input type="file" style="display: none"><input type="file" :style="{ display: `x`, visibility: \'hidden\' }">',
    '<input type="file" class="a hidden"><input type="file" class="picker"><input v-show="false" type="file">',
    `<input type="file" :class="['a', { hidden: true }]"><input type="file" :class="'hidden'">`,
    `<input type="file" :style="{ 'display': 'none' }"><input type="file" :style="'DISPLAY: none'">`,
    '<input type="file" class="!hidden"><input type="file" class="tw-hidden"><input :="$attrs">',
    '<div class="d-none"><input type="file"></div><button class="is-hidden" />',
    '<FormField><input type="text"></FormField><Row label="Name"><select /></Row><Select />',
  ])('none is asked of %s', async (template) => {
    expect(await lint(template)).toEqual([])
  })

  test.each([
    '<p><input type="file"></p>',
    '<p><input type="file" class="hidden md:block"></p>',
    '<p><input type="file" class="overflow-hidden" :hidden="isBusy"></p>',
    '<p><input type="file" :class="{ hidden: isBusy }"></p>',
    '<Card><textarea v-show="isOpen" /></Card>',
  ])('one is asked of %s', async (template) => {
    expect(await lint(template)).toEqual(['vuejs-accessibility/form-control-has-label'])
  })

  test.each([
    ['input[type="file"] { display: none }', true],
    ['.form {\n  color: red;\n  .other, .form > input.pick { display: none }\n}', true],
    ['/* the picker */ #pick{visibility:hidden}', true],
    ['.pick + p, .pick::before, .picked, input[type=radio] { display: none }', false],
  ])('under the style %j, that a file input is hidden is %s', async (style, isHidden) => {
    const input = component('', '<div><input type="file" class="pick" id="pick"></div>')
    const text = `${style.includes('#') ? input : input.replace(' id="pick"', '')}<style>${style}</style>`
    expect(await rulesFor('src/A.vue', text)).toHaveLength(isHidden ? 0 : 1)
  })

  test('a component may begin with stray text', async () => {
    const text = `// A note\n${component('', '<input type="file" hidden>')}`
    expect(await rulesFor('src/A.vue', text)).toEqual([])
  })

  test('a comment still disables a rule in a template', async () => {
    expect(await lint('<!-- eslint-disable-next-line vue/no-v-html -->\n<p v-html="a" />')).toEqual(
      [],
    )
  })
})

describe('HTTP clients', () => {
  test.each([
    `$fetch('/')`,
    `$fetch.raw('/')`,
    `useFetch('/')`,
    `window.axios.get('/')`,
    `$.ajax('/')`,
    `useRequestFetch()('/')`,
    `useNuxtApp().$fetch('/')`,
    `navigator.sendBeacon('/')`,
    `new EventSource('/')`,
    `import * as axios from 'axios'; axios.get('/')`,
    `import { ofetch } from 'ofetch/node'; ofetch('/')`,
    `import { request } from 'graphql-request'; request('/')`,
    `import { createClient } from '@seawall/api-client'; createClient()`,
    `import { ofetch as send } from 'ofetch'; send('/')`,
    `import ky from 'ky'; ky.post('/').json()`,
    `import wretch from 'wretch'; wretch('/').get()`,
    `import request from 'superagent'; request.get('/')`,
    `import { useFetch } from '@vueuse/core'; useFetch('/')`,
  ])('%s is reported outside the API layer, and not inside', async (code) => {
    const [report, ...others] = await empty.lint('src/A.vue', component(code))
    expect([report.ruleId, others]).toEqual([raw, []])
    expect(report.message).toContain('settings.seawall.api')
    if (!code.includes('axios')) expect(await rulesFor('src/api/a.ts', code)).toEqual([])
  })

  test("the app's own functions of those names are quiet, and the layer may be one file", async () => {
    const own = `import { useFetch, $fetch } from './own'; useFetch('/'); $fetch('/'); this.$fetch()`
    expect(await rulesFor('src/a.ts', own)).toEqual([])
    const config = [
      ...seawall.configs.recommended,
      { settings: { seawall: { api: 'src/http.ts' } } },
    ]
    expect(await rulesFor('src/http.ts', `$fetch('/')`, config)).toEqual([])
  })
})

describe('knots', () => {
  const importing = (links) =>
    Object.fromEntries(
      Object.entries(links).map(([from, to]) => [
        `src/${from}.ts`,
        [...to].map((name) => `import './${name}'`).join('\n'),
      ]),
    )
  const circlesOf = (messages) => messages.map(({ message }) => message.match(/: (.*)\. /)[1])
  const links = { a: 'b', b: 'c', c: 'ad', d: 'ace', e: 'f', f: 'g', g: 'e' }

  test('each is reported once, with its shortest circle, in any order of files', async () => {
    const expected = ['src/c.ts → src/d.ts → src/c.ts', 'src/e.ts → src/f.ts → src/g.ts → src/e.ts']
    expect(circlesOf(await createProject(importing(links)).lint('src'))).toEqual(expected)
    const backwards = Object.keys(importing(links)).reverse()
    expect(circlesOf(await createProject(importing(links)).lint(backwards)).sort()).toEqual(
      expected,
    )
  })

  test('unsaved text gains a report only by a new import, and loses it with the import', async () => {
    const { lint } = createProject(importing(links))
    expect(await lint('src/a.ts', `import './b' // edited`)).toEqual([])
    expect(await lint('src/a.ts', `import './b'; import './c'`)).toHaveLength(1)
    expect(await lint('src/e.ts', '')).toEqual([])
  })

  test('a knot of stores is reported once too', async () => {
    const { lint } = createProject({
      'src/stores/useAaStore.ts': store('Aa', ['Bb']),
      'src/stores/useBbStore.ts': store('Bb', ['Cc']),
      'src/stores/useCcStore.ts': store('Cc', ['Aa', 'Bb']),
    })
    expect(rulesOf(await lint('src'))).toEqual([
      'seawall/no-import-cycle',
      'seawall/no-store-cycle',
    ])
  })

  test('aliases come from the tsconfig beside the scripts', async () => {
    const { lint } = createProject({
      'assets/tsconfig.json': { compilerOptions: { paths: { '@/*': ['./js/*'] } } },
      'assets/js/a.ts': `import '@/b'`,
      'assets/js/b.ts': `import '@/a'`,
    })
    expect(rulesOf(await lint('assets'))).toEqual(['seawall/no-import-cycle'])
  })
})

describe('essential', () => {
  const { essential, recommended } = seawall.configs
  const { lint } = createProject({
    'src/cart.js': `export const cart = defineStore('Cart', { state: () => ({ items: [] }) })
      export const user = defineStore('user', () => ({ own: cart() }))
      export const list = reactive([]); fetch(list.length.toLocaleString())`,
    'src/Old.vue': `<script setup>const field = useTemplateRef('other')</script>
      <template><input ref="other" type="text"><p v-html="text" /></template>`,
  })

  test('has no word on convention', async () => {
    expect(await lint('src', undefined, essential)).toEqual([])
  })

  test('reports a store at the top of a module, unless the module loads on demand', async () => {
    const using = `import { useCartStore } from './stores/useCartStore'; useCartStore()`
    const { lint } = createProject({
      'src/main.ts': `import './early'; createApp({}); const page = () => import('./page')`,
      'src/page.ts': `import './early'; import './late'`,
      'src/early.ts': using,
      'src/late.ts': using,
      'src/stores/useCartStore.ts': store('Cart'),
    })
    expect(rulesOf(await lint('src/early.ts', undefined, essential))).toEqual([
      'seawall/no-top-level-store',
    ])
    expect(await lint('src/late.ts', undefined, essential)).toEqual([])
  })

  test('takes nothing from a recommended that follows it', async () => {
    const all = rulesOf(await lint('src')).sort()
    expect(all).toContain('seawall/prefer-ref')
    expect(rulesOf(await lint('src', undefined, [...essential, ...recommended])).sort()).toEqual(
      all,
    )
  })

  test.each([
    ['store-to-refs', `import { cart } from './cart'; const { items } = cart()`],
    ['unique-store-id', `defineStore('user', () => ({}))`],
    ['prefer-ref', 'reactive(0)'],
    ['template-ref', `const field = useTemplateRef('field')`],
    ['no-reactive-destructuring', 'const { n } = reactive({ n: 1 })'],
  ])('catches %s', async (rule, code) => {
    expect(rulesOf(await lint('src/A.vue', component(code), essential))).toEqual([
      `seawall/${rule}`,
    ])
  })
})
