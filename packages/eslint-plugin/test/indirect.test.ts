import { expect, test } from 'vitest'
import { component, createProject, store } from './project.ts'

const rulesOf = (messages) => messages.map(({ ruleId }) => ruleId)
const imported = `import { useCartStoreOutside } from './outside'`
const simple = 'export const useCartStoreOutside = () => useCartStore(pinia)'

test.each([
  [
    'a wrapper that does more',
    `export function useCartStoreOutside() { const pinia = getPinia(); return useCartStore(pinia) }`,
    '',
    'useCartStoreOutside().add()',
  ],
  ["a constant of the store's file", simple, 'const cart = useCartStoreOutside()', 'cart.add()'],
  [
    "a function of the store's file",
    simple,
    'function clear() { useCartStoreOutside().add(); clear() }',
    'clear()',
  ],
])('a cycle of stores is found through %s', async (_, wrapper, top, action) => {
  const { lint } = createProject({
    'src/stores/useCartStore.ts': store('Cart', ['User']),
    'src/stores/outside.ts': `import { useCartStore } from './useCartStore'\n${wrapper}`,
    'src/stores/useUserStore.ts': `${imported}\n${top}
      export const useUserStore = defineStore('user', () => ({ leave: () => ${action} }))`,
  })
  expect(rulesOf(await lint('src'))).toContain('seawall/no-store-cycle')
})

test.each([
  ['', '<input>', 0],
  ['', '<!-- A note --> <input type="text">', 0],
  ['', '<textarea v-if="isLong" /><input v-else>', 0],
  ['', '<button><TrashIcon /></button>', 1],
  ['', '<div><input></div>', 1],
  ['', '<input><p />', 1],
  ['defineOptions({ inheritAttrs: false })', '<input>', 1],
  ['defineOptions({ inheritAttrs: false })', '<input type="text">', 1],
])(
  'a label falls through to a root field: %s %s has %i reports',
  async (script, template, count) => {
    const messages = await createProject().lint('src/BaseField.vue', component(script, template))
    expect(rulesOf(messages).filter((rule) => /has-(name|label)/.test(rule))).toHaveLength(count)
  },
)
