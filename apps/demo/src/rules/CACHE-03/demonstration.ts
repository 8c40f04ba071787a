import { withCache } from '@seawall/interceptors'
import { demonstrate, statusesOf } from '../runner/index.ts'

export default demonstrate({
  story: 'The catalogue is read twice. Then the prices change, and it is read again.',
  shows: [
    'packages/interceptors/src/sharing/cache/conditional.ts#conditional',
    'apps/demo-api/src/http/representation.ts#sendTaggedText',
  ],

  async run({ sandbox, check }) {
    const api = sandbox.client({ interceptors: [withCache({ scope: () => 'guest' })] })
    // A URL that is new to the browser, whose own cache may have an ETag from an earlier visit.
    const url = `/products?visit=${Date.now()}`

    const first = await api.request({ url })
    const second = await api.request({ url })
    await sandbox.settings({ discount: 10 })
    await api.request({ url })

    const requests = await sandbox.requests()
    const etag = first.headers.get('etag')
    check(
      'If-None-Match, on each read',
      requests.map(({ headers }) => headers['if-none-match']),
      [undefined, etag, etag],
    )
    check('The answers', statusesOf(requests), [200, 304, 200])
    check('Where the second read’s data came from', second.cache?.source, 'revalidated')
    check('It equals the first', JSON.stringify(second.data) === JSON.stringify(first.data), true)
  },
})
