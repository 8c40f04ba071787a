import { withCache, type CacheInfo } from '@seawall/interceptors'
import { atLeast, demonstrate, matching } from '../runner/index.ts'
import { down } from '../sandbox/index.ts'
import { readVersion } from '../parts/read-version.ts'

export default demonstrate({
  summary:
    'A value is cached for 100 ms. It changes on the server, which has also become slow, and the page reads it again after 200 ms. Then the shop is reloaded while its products cannot be read.',
  unprotected: 'An outdated answer is never used, so the page waits for the server.',
  shows: [
    'packages/interceptors/src/sharing/cache/with-cache.ts#withCache',
    'apps/demo/src/composables/useCatchUp.ts#useCatchUp',
  ],

  async run({ sandbox, isProtected, openShop, sleep, until, check, table }) {
    const api = sandbox.client({ interceptors: [withCache({ scope: 'public' })] })
    const shown: { version: number; source?: string; isStale?: boolean; 'age in ms'?: number }[] =
      []

    async function show(): Promise<void> {
      let info: CacheInfo | undefined
      const reading = await readVersion(api, {
        ttl: 100,
        staleWhileRevalidate: isProtected ? 60_000 : 0,
        onAnswer: (given) => (info = given),
        onUpdate: ({ changed }) => changed && void show(),
      })
      shown.push({ ...reading, 'age in ms': info?.age })
    }

    await show()
    await sandbox.plain.post('/lab/version')
    await sandbox.script('lab', { delay: 300 })
    await sleep(200)
    await show()
    await until(() => shown.at(-1)?.version !== shown[0]?.version)

    const [first, second, third] = shown
    table('What the page showed, in order', shown)
    check('Shown at once, and marked', second, {
      version: first?.version,
      source: 'cache',
      isStale: true,
      'age in ms': atLeast(195),
    })
    check('The version after the refresh behind it', third?.version, Number(first?.version) + 1)

    const shop = await openShop('/')
    await sandbox.faults({ products: down })
    await shop.load()
    check('The shop’s products', shop.findAll('article').length, atLeast(1))
    check(
      'Their mark',
      shop.text('main .notice'),
      matching(/saved copy from .*\d:\d\d/, 'has the copy’s time'),
    )
    await sandbox.faults({ products: {} })
    check(
      'They are renewed without a press',
      await shop.waitFor(() => !shop.find('main .notice')),
      true,
    )
  },
})
