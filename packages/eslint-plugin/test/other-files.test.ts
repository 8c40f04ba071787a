import { expect, test } from 'vitest'
import { createProject, store } from './project.ts'

const reader = `import { useCartStore } from './stores/useCartStore'
export function useItems() { const { items } = useCartStore(); return items }`

async function rulesBrokenBy(files) {
  const messages = await createProject({ 'src/reader.ts': reader, ...files }).lint('src/reader.ts')
  return messages.map(({ ruleId }) => ruleId)
}

test.each([
  ['a cast in angle brackets', 'ts', `${store('Cart')}\nconst size = <number>limit`],
  ['a tag', 'tsx', `${store('Cart')}\nconst icon = <b>cart</b>`],
  ['a tag in plain JavaScript', 'js', `${store('Cart')}\nconst icon = <b>cart</b>`],
  ['parentheses', 'ts', store('Cart').replace('ref([])', '(ref([]))')],
  ['a mark, CRLF and emoji', 'ts', `\uFEFF// 🛒 장바구니${store('Cart')}`.replaceAll('\n', '\r\n')],
])('a store is understood in a file with %s', async (_, extension, text) => {
  expect(await rulesBrokenBy({ [`src/stores/useCartStore.${extension}`]: text })).toContain(
    'seawall/store-to-refs',
  )
})

test('a file with a syntax error hides its own store and no other', async () => {
  const broken = `${store('Cart')}\nconst = {`
  expect(await rulesBrokenBy({ 'src/stores/useCartStore.ts': broken })).not.toContain(
    'seawall/store-to-refs',
  )
  expect(
    await rulesBrokenBy({
      'src/stores/useCartStore.ts': store('Cart'),
      'src/stores/useDraftStore.ts': broken,
      'src/reader.ts': reader.slice(reader.indexOf('export')),
    }),
  ).toContain('seawall/store-to-refs')
})
