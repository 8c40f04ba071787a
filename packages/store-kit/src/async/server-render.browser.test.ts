import { parse, stringify } from 'devalue'
import { createPinia, defineStore } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h, nextTick, ref, Suspense, toRaw, useId } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineDomainStore, useResource } from '../index.ts'

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value))
const payloads = {
  JSON: (state) => JSON.parse(JSON.stringify(state)),
  devalue: (state) => parse(stringify(state)),
}

async function hydrate(component, carry = payloads.JSON) {
  const [server, client, root] = [createPinia(), createPinia(), document.createElement('div')]
  const html = (root.innerHTML = await renderToString(createSSRApp(component).use(server)))
  const served = root.textContent
  client.state.value = carry(server.state.value)
  const sent = html + JSON.stringify(toRaw(client.state.value))
  const app = createSSRApp(component).use(client)
  const warn = (app.config.warnHandler = vi.fn())
  app.mount(root)
  onTestFinished(() => app.unmount())
  await later()
  expect(warn.mock.calls).toEqual([])
  return { root, served, sent }
}

/** Two components, each of which shows the resource that `use` gives it. */
function twice(use) {
  const Part = {
    setup() {
      const [view, id] = [use(), useId()]
      return () => h('p', { id }, view())
    },
  }
  return { render: () => [h(Part), h(Part)] }
}
const describe = ({ status, data, error }) => `${status}:${data ?? error?.status} `
const places = {
  component: (load) => () => {
    const { status, data, error } = useResource(load, { key: 'me' })
    return () => describe({ status: status.value, data: data.value, error: error.value })
  },
  ...Object.fromEntries(
    [defineDomainStore, defineStore].map((define) => [
      define.name,
      (load) => {
        const useMe = define('me', () => useResource(load, { key: 'me' }))
        return () => {
          const store = useMe()
          return () => describe(store)
        }
      },
    ]),
  ),
}
const cases = Object.keys(places).flatMap((place) =>
  Object.keys(payloads).map((payload) => [place, payload]),
)

test.each(cases)(
  'data from a %s is fetched once, and handed over by %s',
  async (place, payload) => {
    const load = vi.fn(() => later('Ann'))
    const { root, served } = await hydrate(twice(places[place](load)), payloads[payload])
    expect([served, root.textContent, load.mock.calls.length]).toEqual([
      'success:Ann success:Ann ',
      served,
      1,
    ])
  },
)

test.each(cases)(
  'a failure in a %s is handed over by %s, with no secret',
  async (place, payload) => {
    const error = Object.assign(
      new Error('GET http://u:secret@127.0.0.1/me?key=secret', { cause: 'secret' }),
      {
        status: 404,
        config: { headers: { authorization: 'secret' } },
      },
    )
    const load = vi.fn(() => Promise.reject(error))
    const { root, served, sent } = await hydrate(twice(places[place](load)), payloads[payload])
    expect([served, root.textContent, load.mock.calls.length]).toEqual([
      'error:404 error:404 ',
      served,
      1,
    ])
    expect(sent).not.toContain('secret')
  },
)

test('visitors who are rendered at once share nothing', async () => {
  const render = (name) =>
    renderToString(createSSRApp(twice(places.component(() => later(name)))).use(createPinia()))
  const [ann, bo] = await Promise.all([render('Ann'), render('Bo')])
  expect([ann.match(/Ann|Bo/g), bo.match(/Ann|Bo/g)]).toEqual([
    ['Ann', 'Ann'],
    ['Bo', 'Bo'],
  ])
})

test('a resource may wait for another', async () => {
  const { served } = await hydrate(
    twice(() => {
      const user = useResource(() => later('Ann'), { key: 'user' })
      const enabled = () => !!user.data.value
      const orders = useResource(() => later(`${user.data.value}'s`), { key: 'orders', enabled })
      const extra = useResource(() => 1, { enabled })
      return () => `${orders.data.value} ${extra.status.value}.`
    }),
  )
  expect(served).toBe("Ann's loading.Ann's loading.")
})

test.each(['key', 'watch', 'neither'])(
  'after hydration it follows inputs named by %s',
  async (by) => {
    const id = ref(1)
    const options = {
      key: by === 'key' ? () => `item-${id.value}` : 'item',
      watch: by === 'watch' ? id : undefined,
    }
    const { root } = await hydrate({
      setup() {
        const { data } = useResource(() => id.value, options)
        return () => h('p', `${id.value}:${data.value}`)
      },
    })
    id.value = 2
    await expect.poll(() => root.textContent).toBe('2:2')
  },
)

test('a later visit to the page fetches afresh', async () => {
  const visit = ref(1)
  let loads = 0
  const Page = twice(places.component(() => ++loads))
  const { root } = await hydrate({ render: () => h(Page, { key: visit.value }) })
  visit.value++
  await nextTick()
  await expect.poll(() => root.textContent).toBe('success:2 success:3 ')
})

test.each([
  { failure: { status: 503 }, shown: 'success:Ann ' },
  { failure: { kind: 'network', status: 0 }, shown: 'success:Ann ' },
  { failure: { kind: 'network', status: 0, outcomeUnknown: true }, shown: 'error:0 ' },
  { failure: { status: 404 }, shown: 'error:404 ' },
])("after the server's $failure the browser shows $shown", async ({ failure, shown }) => {
  const load = vi.fn(() => 'Ann').mockRejectedValueOnce(Object.assign(new Error(), failure))
  const { root, served } = await hydrate({ setup: places.component(load) })
  expect(served).toBe(`error:${failure.status} `)
  expect(root.textContent).toBe(shown)
})

test.each([
  { key: 'me', loads: 1 },
  { key: undefined, loads: 2 },
])('setup can await a resource with the key $key', async ({ key, loads }) => {
  const load = vi.fn(() => later('Ann'))
  const seen = []
  const Page = {
    async setup() {
      const { data } = await useResource(load, { key })
      seen.push(data.value)
      return () => h('p', data.value)
    },
  }
  await hydrate({ render: () => h(Suspense, () => h(Page)) })
  await expect.poll(() => seen).toEqual(['Ann', 'Ann'])
  expect(load).toHaveBeenCalledTimes(loads)
})

test('awaiting a resource never rejects, and starts none that is not due', async () => {
  const load = vi.fn(() => Promise.reject(new Error('No.')))
  expect((await useResource(load)).error.value.message).toBe('No.')
  expect((await useResource(load, { immediate: false })).status.value).toBe('idle')
  expect((await useResource(load, { enabled: false })).status.value).toBe('idle')
  expect(load).toHaveBeenCalledOnce()
})
