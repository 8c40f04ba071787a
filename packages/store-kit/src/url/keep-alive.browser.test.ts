import { expect, onTestFinished, test } from 'vitest'
import { createApp, h, KeepAlive } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { usePagination } from '../index.ts'
import { useQueryState } from '../router.ts'

const settle = () => new Promise((resolve) => setTimeout(resolve))

test.each(['two components', 'one keyed component'])(
  'a hidden list of %s leaves the URL alone, and does not fetch',
  async (kind) => {
    const [asked, pages] = [[], []]
    const list = () => ({
      props: ['name'],
      setup({ name }) {
        const [page, tag] = [useQueryState('page', 1), useQueryState('tag', '')]
        pages.push(page)
        const load = ({ page }) => ({
          items: [asked.push(name + tag.value + page)],
          total: name === 'a' ? 40 : 200,
        })
        usePagination(load, { page, watch: tag, reloadOnReconnect: true })
        return () => h('p', name + page.value)
      },
    })
    const routes =
      kind === 'two components'
        ? ['a', 'b'].map((name) => ({ path: `/${name}`, component: list(), props: { name } }))
        : [{ path: '/:name', component: list(), props: true }]
    const router = createRouter({ history: createMemoryHistory(), routes })
    const app = createApp(() =>
      h(RouterView, ({ Component, route }) => h(KeepAlive, [h(Component, { key: route.path })])),
    )
    await router.push('/a?page=2')
    const root = document.createElement('div')
    app.use(router).mount(root)
    onTestFinished(() => app.unmount())

    await router.push('/b?page=7&tag=x')
    await settle()
    pages[1].value = 8
    pages[0].value = 1
    await settle()
    expect([router.currentRoute.value.fullPath, asked]).toEqual([
      '/b?page=8&tag=x',
      ['a2', 'bx7', 'bx8'],
    ])

    router.go(-2)
    await settle()
    expect([root.textContent, asked.length]).toEqual(['a2', 3])
    window.dispatchEvent(new Event('online'))
    await router.push('/b?page=3&tag=x')
    await settle()
    expect([root.textContent, asked.slice(3)]).toEqual(['b3', ['a2', 'bx3']])
  },
)
