import { demonstrate, matching, statusesOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The shop’s client reads a list twice. Then the prices change, and it reads it again. Last, the catalogue is visited twice.',
  unprotected: 'A proxy drops `If-None-Match`.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'apps/demo-api/src/http/representation.ts#sendTaggedText',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/privacy', {
      proxy({ headers }) {
        if (!isProtected) headers.delete('if-none-match')
      },
    })
    // A URL that is new to the browser, whose own cache may have an ETag from an earlier visit.
    const list = { url: `/products?visit=${Date.now()}` }

    const first = await shop.call(list)
    const second = await shop.call(list)
    await sandbox.settings({ discount: 10 })
    await shop.call(list)

    const requests = await sandbox.requests('products')
    const etag = matching(/^".+"$/, 'an ETag')
    check(
      'If-None-Match, on each read',
      requests.map(({ headers }) => headers['if-none-match']),
      [undefined, etag, etag],
    )
    check('The answers', statusesOf(requests), [200, 304, 200])
    check('Where the second read’s data came from', second.source, 'revalidated')
    check('It equals the first', JSON.stringify(second.data) === JSON.stringify(first.data), true)

    await shop.go('/')
    await shop.go('/privacy')
    const revisit = await shop.requestsDuring(() => shop.go('/'))
    check(
      'The catalogue page, on a second visit',
      statusesOf(revisit.filter(({ dependency }) => dependency === 'products')),
      [304],
    )
  },
})
