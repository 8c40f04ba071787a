import type { Config, Settings } from '@seawall/demo-api/contract'
import { containing, demonstrate } from '../runner/index.ts'
import GuardedCheckout from './GuardedCheckout.vue'

export default demonstrate({
  story:
    'A checkout starts three times: on a sound configuration, on a stale one that lacks the chat, and in a half-finished deploy that lacks the payment providers.',
  unprotected: 'The checkout takes its configuration on trust, and offers what is not there.',
  shows: ['apps/demo/src/rules/ERR-09/GuardedCheckout.vue'],

  async run({ sandbox, isProtected, mount, check }) {
    async function startOn(deploy: Settings['deploy']): Promise<object> {
      await sandbox.settings({ deploy })
      const config = await sandbox.plain.get<Config>('/config')
      const warnings: string[] = []
      const warn = (message: string): number => warnings.push(message)
      const props = { config, hasGuards: isProtected, warn }
      const stage = await mount(GuardedCheckout, props, { title: `Configuration: ${deploy}` })
      return { shown: stage.findAll('[data-part]').map(({ dataset }) => dataset.part), warnings }
    }

    check('With all in place', await startOn('current'), {
      shown: ['payment', 'chat'],
      warnings: [],
    })
    check('A missing enhancement is skipped', await startOn('stale'), {
      shown: ['payment'],
      warnings: [containing('chatScript')],
    })
    check('A missing requirement takes the error path', await startOn('half-finished'), {
      shown: ['error'],
      warnings: [containing('paymentProviders')],
    })
  },
})
