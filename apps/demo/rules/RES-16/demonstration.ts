import { defaultFlags } from '@seawall/demo-api/contract'
import { createFlags } from '@seawall/resilience'
import { between, demonstrate } from '../runner/index.ts'
import { productPage, removeLongTimers } from '../sandbox/index.ts'

const features = {
  deliveryEstimate: 'Delivery',
  reviews: 'Reviews',
  recommendations: 'Goes well with',
  chat: 'Questions?',
}
const users = Array.from({ length: 1000 }, (_, index) => `user-${index}`)

export default demonstrate({
  summary:
    'An operator switches off each part of a product page while a customer is reading it. Then they open another feature to 10% of users, and to 50%.',
  unprotected: 'The page reads its flags once, when it loads.',
  shows: [
    'apps/demo/src/features/product/composables/useFlags.ts#useFlags',
    'apps/demo/src/features/product/ProductPage.vue',
  ],

  async run({ sandbox, isProtected, openShop, onEnd, check }) {
    const shop = await openShop(productPage, {
      prepare: isProtected ? undefined : removeLongTimers,
    })
    const widgets = (): unknown[] =>
      shop.findAll('main section[aria-label]').map(({ ariaLabel }) => ariaLabel)
    const titles = Object.values(features)
    check('The page, with all on', widgets(), titles)

    for (const [index, [flag, title]] of Object.entries(features).entries()) {
      await sandbox.plain.patch('/ops/flags', { [flag]: false })
      await shop.waitFor(() => !widgets().includes(title), 7000)
      check(`With “${title}” off, and no reload`, widgets(), titles.slice(index + 1))
    }
    check('What is left of them', shop.text().match(/review|★|deliver|chat|goes well/gi) ?? [], [])

    const flags = createFlags({
      defaults: defaultFlags,
      load: ({ signal }) => sandbox.plain.get('/flags', { signal }),
    })
    onEnd(() => flags.close())
    async function rollOut(rollout: number): Promise<string[]> {
      await sandbox.plain.patch('/ops/flags', { expressCheckout: { rollout } })
      await flags.refresh()
      return users.filter((user) => flags.isEnabled('expressCheckout', user))
    }
    const few = await rollOut(10)
    const half = await rollOut(50)
    check('Users of 1,000 who have it at 10%', few.length, between(70, 130))
    check('At 50%', half.length, between(450, 550))
    check('Users who lost it on the way', few.filter((user) => !half.includes(user)).length, 0)
  },
})
