import type { DeliveryEstimate } from '@seawall/demo-api/contract'
import { createCache, failover, fallback, loadScript } from '@seawall/resilience'
import { h } from 'vue'
import { containing, demonstrate, matching } from '../runner/index.ts'
import { productNames, type Loader } from '../parts/product-names.ts'
import FallbackTile from './FallbackTile.vue'

const down = { failRate: 1 }
const query = { productId: 'stove' }

export default demonstrate({
  story: 'Five parts of a page lose their services at once. Each falls back in another way.',
  unprotected: 'No part has a fallback.',
  shows: ['packages/resilience/src/policies/fallback.ts#fallback'],

  async run({ sandbox, isProtected, mount, until, sleep, check }) {
    const api = sandbox.plain
    const cache = createCache<string[]>({ ttl: 1, staleIfError: isProtected ? 60_000 : 0 })
    const { value: names } = await cache.load('featured', productNames(api))
    await sleep(5)
    await sandbox.faults({
      products: down,
      reviews: down,
      delivery: down,
      recommendations: down,
      vendor: down,
    })

    const or = (
      load: () => Promise<string>,
      instead: () => Promise<string> | string | null,
    ): Loader<string | null> => (isProtected ? () => fallback(instead).run(load) : load)
    const carriers = failover(isProtected ? ['delivery', 'courier'] : ['delivery'])
    const countOf = async (url: string): Promise<number> =>
      (await api.get<unknown[]>(url, { query })).length

    const tiles: Record<string, Loader<string | null>> = {
      async Featured() {
        const { value, stale } = await cache.load('featured', productNames(api))
        return value.join(', ') + (stale ? ' (saved copy)' : '')
      },
      Reviews: or(
        async () => `${await countOf('/reviews')} reviews`,
        () => 'Reviews will be back shortly.',
      ),
      Delivery: () =>
        carriers.run(async ({ provider }) => {
          const { latest } = await api.get<DeliveryEstimate>(`/${provider}/estimates`, { query })
          return `By ${provider}, no later than ${latest}`
        }),
      Suggestions: or(
        async () => `${await countOf('/recommendations')} picks for you`,
        async () => `Browse our ${await countOf('/categories')} categories.`,
      ),
      Chat: or(
        async () => {
          const result = await loadScript(`/api/vendor/chat.js?sandbox=${sandbox.name}`)
          if (!result.ok) throw result.error
          return 'Chat with us'
        },
        () => null,
      ),
    }

    const page = await mount(() =>
      h(
        'div',
        { class: 'grid' },
        Object.entries(tiles).map(([title, load]) => h(FallbackTile, { title, load })),
      ),
    )
    await until(() => !page.find('[data-status=loading]'))

    const shown = (title: string): string => page.text(`[data-tile=${title}] p`)
    check('A cached substitute', shown('Featured'), `${names.join(', ')} (saved copy)`)
    check('A placeholder', shown('Reviews'), containing('back shortly'))
    check('An alternative', shown('Delivery'), containing('By courier'))
    check('A simpler version', shown('Suggestions'), matching(/\d+ categories/, 'the categories'))
    check('A clean removal: what is left of the chat', page.findAll('[data-tile=Chat]').length, 0)
    check('Error messages on the page', page.findAll('[role=alert]').length, 0)
  },
})
