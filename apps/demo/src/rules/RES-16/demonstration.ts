import { defaultFlags } from '@seawall/demo-api/contract'
import { createFlags } from '@seawall/resilience'
import { between, containing, demonstrate } from '../runner/index.ts'
import FlaggedReviews from './FlaggedReviews.vue'

const users = Array.from({ length: 1000 }, (_, index) => `user-${index}`)

export default demonstrate({
  story:
    'An operator opens a feature to 10% of users, and then to 50%. Then they switch reviews off, while a customer is writing one.',
  unprotected: 'The page reads its flags once, when it loads.',
  shows: ['apps/demo/src/rules/RES-16/FlaggedReviews.vue'],

  async run({ sandbox, isProtected, mount, until, onEnd, check }) {
    const flags = createFlags({
      defaults: defaultFlags,
      load: ({ signal }) => sandbox.plain.get('/flags', { signal }),
      refreshEvery: isProtected ? 200 : undefined,
    })
    onEnd(() => flags.close())

    async function rollOut(rollout: number): Promise<string[]> {
      await sandbox.plain.patch('/ops/flags', { expressCheckout: { rollout } })
      // The first may join a poll that began before the change.
      await flags.refresh()
      await flags.refresh()
      return users.filter((user) => flags.isEnabled('expressCheckout', user))
    }
    const few = await rollOut(10)
    const half = await rollOut(50)
    check('Users of 1,000 who have it at 10%', few.length, between(70, 130))
    check('At 50%', half.length, between(450, 550))
    check('Users who lost it on the way', few.filter((user) => !half.includes(user)).length, 0)

    const page = await mount(FlaggedReviews, { flags })
    await page.type('[name=review]', 'Kept me dry in a')
    check('The page, with reviews on', page.text(), containing('Your review'))
    await sandbox.plain.patch('/ops/flags', { reviews: false })
    await until(() => !page.find('[name=review]'), isProtected ? 5000 : 400)
    check('All that is left after the switch', page.text(), 'Storm jacket')
  },
})
