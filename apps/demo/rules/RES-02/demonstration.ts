import type { Step } from '@seawall/demo-api/contract'
import { containing, demonstrate, failureOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A call has 1,000 ms for its first byte and 1,300 ms in all. One server never answers. Another answers at once, and then stalls in the middle of the body.',
  unprotected: 'There is one limit only, so the dead server uses up all of it.',
  shows: ['packages/api-client/src/call/attempt.ts#attempt'],

  async run({ newSandbox, isProtected, check, table }) {
    async function call(server: string, step: Step): Promise<{ ms: number; error?: string }> {
      const sandbox = newSandbox(server)
      await sandbox.script('products', step)
      const limits = { firstByteTimeout: isProtected ? 1000 : undefined, timeout: 1300 }
      const start = performance.now()
      const error = await failureOf(
        sandbox.plain.get('/products', { ...limits, query: { q: server } }),
      )
      return { ms: Math.round(performance.now() - start), error: error?.message }
    }

    const [dead, slow] = await Promise.all([
      call('Dead', { fault: 'hang' }),
      call('Slow', { fault: 'stall' }),
    ])
    table('How long each was given', [
      { server: 'dead', ...dead },
      { server: 'slow', ...slow },
    ])
    check('The dead server', dead.error, containing('firstByteTimeout of 1000 ms'))
    check('The slow download', slow.error, containing('timeout of 1300 ms'))
  },
})
