import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineDomainStore, useResource } from '../index.ts'

test.each([defineDomainStore, defineStore])(
  'with no page, each visitor gets the data of a store that a guard used first',
  async (define) => {
    const logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    let loads = 0
    const load = () => new Promise((resolve) => setTimeout(resolve, 5, `user ${++loads}`))
    const useMe = define('me', () => useResource(load, { key: 'me' }))
    async function visit() {
      const pinia = createPinia()
      const app = createSSRApp({
        setup: () => ({ me: useMe() }),
        render: ({ me }) => h('p', me.data),
      })
      useMe(app.use(pinia).config.globalProperties.$pinia)
      return [await renderToString(app), pinia.state.value['seawall:resource:me'].data]
    }
    expect(await Promise.all([visit(), visit()])).toEqual([
      ['<p>user 1</p>', 'user 1'],
      ['<p>user 2</p>', 'user 2'],
    ])
    for (const log of logs) expect(log).not.toHaveBeenCalled()
  },
)

test('a key with no Pinia names the remedy', () => {
  expect(() => useResource(() => 1, { key: 'me' })).toThrow('app.use(pinia)')
})
