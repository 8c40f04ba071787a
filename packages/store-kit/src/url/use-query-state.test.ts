import { expect, test } from 'vitest'
import { watch } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { fakeClock, inScope } from '../../test/fixtures.ts'
import { usePagination } from '../index.ts'
import { useQueryState } from '../router.ts'

async function open(url) {
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/:any*', component: {} }],
  })
  await router.push(url)
  return { router, url: () => router.currentRoute.value.fullPath }
}

test.each([
  ['x=2', 1, {}, 2],
  ['x=2&x=3', 1, {}, 2],
  ...['abc', '', '0x10', '1e999', '2px'].map((text) => [`x=${text}`, 1, {}, 1]),
  ['x', false, {}, true],
  ['x=maybe', false, {}, false],
  ['x=evil', 'name', { values: ['name', 'price'] }, 'name'],
  ['x=a&x=b', [], {}, ['a', 'b']],
  ['x=', ['a'], {}, []],
  ['x={', null, { parse: JSON.parse }, null],
])('reads ?%s with the default %j', async (query, fallback, options, expected) => {
  const { router } = await open(`/?${query}`)
  expect(useQueryState('x', fallback, { router, ...options }).value).toEqual(expected)
})

test('a filter and its page reset are one history entry, and back and forward work', async () => {
  const tick = fakeClock()
  const { router, url } = await open('/shop?page=3&other=1#top')
  const [page, tags, asked] = [
    useQueryState('page', 1, { router }),
    useQueryState('tag', [], { router }),
    [],
  ]
  inScope(() =>
    usePagination(({ page }) => ({ items: [asked.push(`${tags.value}@${page}`)], total: 99 }), {
      page,
      watch: tags,
    }),
  )
  tags.value = ['a&b']
  expect(tags.value).toEqual(['a&b'])
  await tick()
  expect(url()).toBe('/shop?other=1&tag=a%26b#top')
  router.back()
  await tick()
  router.forward()
  await tick()
  expect(asked).toEqual(['@3', 'a&b@1', '@3', 'a&b@1'])
})

test('route.query reads the same after a change as after a reload', async () => {
  const tick = fakeClock()
  const { router } = await open('/')
  useQueryState('page', 1, { router }).value = 2
  useQueryState('tag', [], { router }).value = ['a', 'b']
  await tick()
  expect(router.currentRoute.value.query).toEqual({ page: '2', tag: ['a', 'b'] })
})

test('a refused navigation puts the value back', async () => {
  const tick = fakeClock()
  const { router } = await open('/')
  router.beforeEach(() => false)
  const page = useQueryState('page', 1, { router })
  page.value = 2
  await tick()
  expect(page.value).toBe(1)
})

test('setting a value does not cancel a move to another page', async () => {
  const tick = fakeClock()
  const { router, url } = await open('/shop')
  useQueryState('q', '', { router }).value = 'tea'
  void router.push('/cart')
  await tick()
  expect(url()).toBe('/cart')
})

test('nor a move whose page is still loading, unless the user has gone elsewhere', async () => {
  const tick = fakeClock()
  for (const end of ['/slow', '/cart']) {
    const { router, url } = await open('/shop')
    router.addRoute({
      path: '/slow',
      component: () => new Promise((resolve) => setTimeout(resolve, 100, {})),
    })
    const text = useQueryState('q', '', { router })
    void router.push('/slow')
    await tick(10)
    text.value = 'tea'
    await tick(10)
    if (end === '/cart') await router.push(end)
    await tick(500)
    expect(url()).toBe(end)
  }
})

test.each(['usePagination', 'a watcher'])(
  'a correction by %s replaces the entry, so Back leaves',
  async (by) => {
    const tick = fakeClock()
    const { router, url } = await open('/home')
    const page = useQueryState('page', 1, { router })
    inScope(() => {
      if (by === 'a watcher') watch(page, () => page.value > 3 && (page.value = 3))
      else usePagination(() => ({ items: [], total: 60 }), { page })
    })
    await router.push('/list?page=9')
    await tick()
    expect(url()).toBe('/list?page=3')
    router.back()
    await tick()
    expect(url()).toBe('/home')
  },
)

test('a value set while the app starts lands on the first page', async () => {
  const tick = fakeClock()
  const slow = () => new Promise((resolve) => setTimeout(resolve, 100, {}))
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/deep', component: slow }],
  })
  void router.push('/deep?a=1#top')
  useQueryState('q', '', { router }).value = 'tea'
  await tick(200)
  expect(router.currentRoute.value.fullPath).toBe('/deep?a=1&q=tea#top')
})

test.each([
  ['write, push', '/shop?tab=2&q=tea'],
  ['push, write', '/shop?tab=2&q=tea'],
  ['write, wait, push', '/shop?tab=2&q=tea'],
  ['push, wait, write', '/shop?tab=2&q=tea'],
  ['write, wait, sort', '/shop?q=tea&sort=new'],
  ['refused, write', '/shop?q=tea'],
  ['write, overrule', '/shop?q=pot'],
  ['write, wait, leave', '/cart'],
])('behind a slow guard, %s ends on %s', async (steps, end) => {
  const tick = fakeClock()
  const { router, url } = await open('/shop')
  router.beforeEach((to) => new Promise((resolve) => setTimeout(resolve, 50, to.path !== '/admin')))
  const [text, sort] = ['q', 'sort'].map((name) => useQueryState(name, '', { router }))
  const act = {
    write: () => (text.value = 'tea'),
    sort: () => (sort.value = 'new'),
    push: () => router.push({ query: { tab: 2 } }),
    overrule: () => router.push({ query: { q: 'pot' } }),
    refused: () => router.push('/admin'),
    leave: () => router.push('/cart'),
  }
  for (const step of steps.split(', ')) {
    if (step === 'wait') await tick(10)
    else act[step]()
  }
  await tick(500)
  expect(url()).toBe(end)
})

test('a link with a new filter keeps its page, and a filter that is set does not', async () => {
  const tick = fakeClock()
  const { router, url } = await open('/?q=tea&page=3')
  const [q, page] = [useQueryState('q', '', { router }), useQueryState('page', 1, { router })]
  const fetchPage = ({ page }) => ({ items: [q.value + page], total: 100 })
  const { items } = inScope(() => usePagination(fetchPage, { page, watch: q }))
  await router.push('/?q=rice&page=3')
  await tick()
  expect({ url: url(), items: items.value }).toEqual({ url: '/?q=rice&page=3', items: ['rice3'] })
  q.value = 'oats'
  await tick()
  expect({ url: url(), items: items.value }).toEqual({ url: '/?q=oats', items: ['oats1'] })
})

test('with a debounce the ref changes at once, and the URL after a quiet time', async () => {
  const tick = fakeClock()
  const { router, url } = await open('/')
  const { q } = inScope(() => ({ q: useQueryState('q', '', { router, debounce: 300 }) }))
  for (const text of ['t', 'te', 'tea']) {
    q.value = text
    await tick(299)
    expect({ shown: q.value, url: url() }).toEqual({ shown: text, url: '/' })
  }
  await tick(1)
  expect(url()).toBe('/?q=tea')
})

test.each(['/?q=rice', '/other'])(
  'a value that still waits gives way to a link to %s',
  async (link) => {
    const tick = fakeClock()
    const { router, url } = await open('/')
    const { q } = inScope(() => ({ q: useQueryState('q', '', { router, debounce: 300 }) }))
    q.value = 'tea'
    await router.push(link)
    await tick(1000)
    expect(url()).toBe(link)
  },
)
