import { withCache } from '@seawall/interceptors'
import { readVersion } from '../parts/read-version.ts'
import { demonstrate } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A value with a lifetime of a minute is read twice, changed, and read again. Then somebody else changes it, and it is read after 120 ms by a call that allows a lifetime of 100. The shop’s own client then reads and changes the same value.',
  unprotected: 'The write goes past the cache.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/interceptors/src/sharing/cache/with-cache.ts#withCache',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, sleep, check }) {
    const api = sandbox.client({ interceptors: [withCache({ scope: 'public' })] })
    const isStale = false

    const { version } = await readVersion(api)
    check('The second read', await readVersion(api), { version, source: 'cache', isStale })
    check('Requests so far', (await sandbox.requests()).length, 1)

    await (isProtected ? api : sandbox.plain).post('/lab/version')
    check('The read after our own write', await readVersion(api), {
      version: version + 1,
      source: 'network',
      isStale,
    })

    await sandbox.plain.post('/lab/version')
    await sleep(120)
    check('The read after the lifetime', await readVersion(api, { ttl: 100 }), {
      version: version + 2,
      source: 'network',
      isStale,
    })

    const shop = await openShop('/privacy', { sandbox: newSandbox('The shop') })
    const read = { url: '/lab/version', query: { cacheControl: 'max-age=60' } }
    await shop.call(read)
    check('The shop’s second read', (await shop.call(read)).source, 'cache')
    await shop.call({ method: 'POST', url: '/lab/version' })
    check('Its read after a write', (await shop.call(read)).data, { version: 2 })
  },
})
