import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { fetchPage } from '../index.ts'
import { onEveryTransport } from '../../test/transports.ts'

onEveryTransport('fetchPage', (connect) => {
  /** Passes each `next` back with the same options, as an infinite query does. */
  async function walk(replies, options) {
    const { api, server } = await connect(replies)
    const items = []
    for (let url = '/list'; url;) {
      const page = await fetchPage(api, url, options)
      items.push(...page.items)
      url = page.next
    }
    return { items, urls: (await server.received()).map(({ url }) => url) }
  }

  it('gives the items and an absolute URL, and no URL at the end', async () => {
    const { api, server } = await connect([
      { json: [1], headers: { link: '<list?page=2>; rel=next' } },
      { json: { results: [2], next: null } },
    ])
    const first = await fetchPage(api, '/list')
    expect(first).toEqual({ items: [1], next: `${server.url}/list?page=2` })
    expect(await fetchPage(api, first.next)).toStrictEqual({ items: [2], next: undefined })
  })

  it.each([
    { offset: 0, pageSize: 1, q: 'tea' },
    new URLSearchParams('offset=0&pageSize=1&q=tea'),
    new Map(Object.entries({ offset: 0, pageSize: 1, q: 'tea' })),
  ])("lets a link's query win over the option's (%#)", async (query) => {
    const replies = [
      { json: { data: [1], next: '?offset=1&page_size=1' } },
      { json: { data: [2] } },
    ]
    expect(await walk(replies, { query })).toEqual({
      items: [1, 2],
      urls: ['/list?offset=0&pageSize=1&q=tea', '/list?offset=1&page_size=1&q=tea'],
    })
  })

  it('pages by number', async () => {
    const replies = [{ json: [1] }, { json: [2] }, { json: { results: [3], next: null } }]
    expect(await walk(replies, { page: { param: 'p', start: 0 }, query: { q: 'a b' } })).toEqual({
      items: [1, 2, 3],
      urls: ['/list?q=a%20b&p=0', '/list?q=a%20b&p=1', '/list?q=a%20b&p=2'],
    })
  })

  it('pages by cursor', async () => {
    const replies = [{ json: { data: [1], after: 'x+ y' } }, { json: { data: [2] } }]
    expect(await walk(replies, { cursor: { next: (page) => page.after } })).toEqual({
      items: [1, 2],
      urls: ['/list', '/list?cursor=x%2B%20y'],
    })
  })

  it.each([
    [{ next: '?page=2' }, {}],
    [{ after: 7 }, { cursor: { next: (page) => page.after } }],
  ])('refuses a page that leads to itself, by %j', async (more, options) => {
    const error = await failure(walk({ json: { data: [1], ...more } }, options))
    expect(error.message).toContain('loop')
  })

  it("gives no link that would take the call's headers to another origin", async () => {
    const reply = { json: { data: [1], next: 'http://127.0.0.1:1/list' } }
    const error = await failure(walk(reply, { headers: { 'x-api-key': 'k' } }))
    expect(error.message).toContain('another origin')
  })

  it('refuses a page number that is none', async () => {
    const { api } = await connect()
    expect((await failure(fetchPage(api, '/list?page=x', { page: {} }))).kind).toBe('setup')
  })
})
