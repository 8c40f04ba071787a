import { demonstrate, endOf } from '../runner/index.ts'
import { burst } from '../parts/burst.ts'

export default demonstrate({
  summary:
    'A burst of eight reads meets the server at full health, at 20% and at 10%. At the worst, a customer then signs in, lists their orders and asks for a payment provider.',
  unprotected: 'The limits are not told of the service’s health.',
  shows: ['apps/demo-api/src/limits/layers.ts#createLayers'],

  async run({ sandbox, newSandbox, isProtected, check }) {
    async function admittedAt(
      health: number,
      server = newSandbox(`Health ${health}`),
    ): Promise<number> {
      await server.settings({ limits: 'tight', health: isProtected ? health : 1 })
      return (await burst(server.plain, 8)).admitted
    }

    check('Reads admitted at full health', await admittedAt(1), 8)
    check('At 20%', await admittedAt(0.2), 6)
    check('At 10%', await admittedAt(0.1, sandbox), 3)

    const { accessToken } = await sandbox.guest()
    const api = sandbox.client({ headers: { authorization: `Bearer ${accessToken}` } })
    check('The signed-in customer browses', await endOf(api.get('/products')), 'rate-limited')
    check('They list their orders', await endOf(api.get('/orders')), 'ok')
    check('They reach a payment provider', await endOf(api.get('/harborpay/availability')), 'ok')
  },
})
