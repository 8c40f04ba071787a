import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { paginate } from '../index.ts'
import { onEveryTransport } from '../../test/transports.ts'

const urls = async (server) => (await server.received()).map(({ url }) => url)

onEveryTransport('paginate', (connect) => {
  it('follows Link through quoted commas and relative targets', async () => {
    const { api, server } = await connect([
      {
        json: [1],
        headers: {
          link: '</no>; title="a, <b>; rel=next"; rel=prev, <list?ids=1,2>; REL="last next"',
        },
      },
      { json: { items: [2] }, headers: { link: '<{url}/list?page=3>;rel=next' } },
      { json: [3] },
    ])
    expect(await Array.fromAsync(paginate(api, '/list', { query: { limit: 1 } }))).toEqual([
      1, 2, 3,
    ])
    expect(await urls(server)).toEqual(['/list?limit=1', '/list?ids=1,2', '/list?page=3'])
  })

  it.each([
    [
      { results: [1], next: '?page=2' },
      { results: [2], next: null },
    ],
    [
      { data: [1], links: { next: '?page=2' } },
      { data: [2], links: { next: null } },
    ],
    [
      { data: [1], links: [], next_page_url: '?page=2' },
      { data: [2], next_page_url: null },
    ],
    [
      { items: [1], _links: { next: { href: '?page=2' } } },
      { items: [2], _links: {} },
    ],
    [
      { data: [1], meta: { next: '?page=2' } },
      { data: [2], meta: { next: null } },
    ],
    [
      { data: [1], meta: { pagination: { links: { next: '?page=2' } } } },
      { data: [2], meta: { pagination: { links: [] } } },
    ],
    [
      { items: [1], links: [{ rel: 'next', href: '?page=2' }] },
      { items: [2], links: [{ rel: 'prev', href: '?page=1' }] },
    ],
    [
      { items: [1], 'hydra:view': { 'hydra:next': '?page=2' } },
      { items: [2], 'hydra:view': {} },
    ],
    [
      { results: [1], next_page: '?page=2' },
      { results: [2], next_page: null },
    ],
    [
      { data: [1], links: { next: '?page=2' } },
      { data: [2], meta: { next_cursor: 'end', has_more: false } },
    ],
  ])('follows the link in %j', async (...pages) => {
    const { api, server } = await connect(pages.map((json) => ({ json })))
    expect(await Array.fromAsync(paginate(api, '/list'))).toEqual([1, 2])
    expect(await urls(server)).toEqual(['/list', '/list?page=2'])
  })

  it('follows a link that the schema strips, and one that `next` names', async () => {
    const pages = [
      { json: { results: [1], next: '?page=2', more: 'b' } },
      { json: { results: [2] } },
    ]
    const schema = z.object({ results: z.array(z.number()) })
    const { api, server } = await connect({
      paths: { '/a': [...pages, pages[0]], '/b': [pages[1]] },
    })
    expect(await Array.fromAsync(paginate(api, '/a', { schema }))).toEqual([1, 2])
    await Array.fromAsync(paginate(api, '/a', { next: ({ data }) => data.more }))
    expect(await urls(server)).toEqual(['/a', '/a?page=2', '/a', '/b'])
  })

  it.each([
    { next: 'eyJpZCI6MX0=' },
    { next: 2 },
    { next: { page: 2 } },
    { has_more: true },
    { pageInfo: { hasNextPage: true } },
    { response_metadata: { next_cursor: 'abc' } },
    { meta: { next_token: 'abc' } },
    { pagination: { next_page: 2 } },
  ])('does not end in silence on %j', async (more) => {
    const { api } = await connect({ json: { data: [1], ...more } })
    expect((await failure(Array.fromAsync(paginate(api, '/')))).message).toContain('more pages')
  })

  it('stops a loop with an error', async () => {
    const to = (target) => [{ json: [1], headers: { link: `<${target}>; rel=next` } }]
    const { api, server } = await connect({ paths: { '/a': to('b'), '/b': to('a') } })
    expect(await failure(Array.fromAsync(paginate(api, '/a')))).toMatchObject({
      kind: 'invalid-response',
      message: expect.stringMatching(/loop/),
    })
    expect(await urls(server)).toEqual(['/a', '/b'])
  })

  it('pages by cursor, and fetches no page that is not needed', async () => {
    const { api, server } = await connect([
      { json: { data: [1], next: 'x y' } },
      { json: { data: [2], next: 'z' } },
    ])
    for await (const item of paginate(api, '/', {
      cursor: { next: (page) => page.next, param: 'after' },
    })) {
      if (item === 2) break
    }
    expect(await urls(server)).toEqual(['/', '/?after=x%20y'])
  })

  it('pages by number until a page is empty, and no further than maxPages', async () => {
    const { api, server } = await connect([{ json: [1] }, { json: [] }, { json: [1] }])
    expect(await Array.fromAsync(paginate(api, '/', { page: {} }))).toEqual([1])
    expect(await urls(server)).toEqual(['/?page=1', '/?page=2'])
    const endless = Array.fromAsync(paginate(api, '/', { page: {}, maxPages: 3 }))
    expect((await failure(endless)).message).toContain('maxPages')
  })

  it.each([
    { json: { results: [1], next: null } },
    { json: { data: [1], links: { next: null } } },
    { json: { data: [1], next_page_url: null } },
    { json: { items: [1], hasNext: false } },
    { json: { data: [1], meta: { total_pages: 1 } } },
    { json: [1], headers: { link: '<?page=0>; rel=prev' } },
  ])('by number, asks for nothing after %j', async (last) => {
    const { api } = await connect([last, { status: 404 }])
    expect(await Array.fromAsync(paginate(api, '/', { page: {} }))).toEqual([1])
  })

  it.each([
    [{ next: null, has_more: true }, {}],
    [{ next: 2 }, {}],
    [{ totalPages: 2 }, {}],
    [{ next: null }, { isLast: () => false }],
  ])('by number, goes on after %j', async (more, page) => {
    const { api } = await connect([{ json: { data: [1], ...more } }, { json: [2] }, { json: [] }])
    expect(await Array.fromAsync(paginate(api, '/', { page }))).toEqual([1, 2])
  })

  it('says so when a page holds no list', async () => {
    const { api } = await connect({ json: { rows: [1] } })
    expect((await failure(Array.fromAsync(paginate(api, '/')))).message).toContain('`items`')
  })
})
