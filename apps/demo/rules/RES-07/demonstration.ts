import { retry, type Clock, type Jitter } from '@seawall/resilience'
import { atMost, between, demonstrate, failureOf, histogram, times } from '../runner/index.ts'

const step = 100

/** The ms at which one client retries. It has a clock of its own, on which waiting takes no time. */
async function retryTimes(jitter: Jitter, failure: unknown): Promise<number[]> {
  const moments: number[] = []
  const clock: Clock = {
    now: () => moments.at(-1) ?? 0,
    setTimer(callback, ms) {
      moments.push(clock.now() + ms)
      queueMicrotask(callback)
      return () => undefined
    },
  }
  const policy = retry({ attempts: 4, base: 1000, jitter, clock })
  await policy.run(({ attempt }) => (attempt < 3 ? Promise.reject(failure) : 'ok'))
  return moments
}

export default demonstrate({
  summary:
    'A thousand clients fail in the same instant, and retry three times from a base of one second. Each runs the real retry policy on a simulated clock. The 503 comes from the server once, and is played back to them all.',
  unprotected: 'Jitter is off.',
  shows: ['packages/resilience/src/policies/backoff.ts#backoff'],

  async run({ sandbox, isProtected, contrast, plot, check }) {
    await sandbox.script('products', { status: 503 })
    const failure = await failureOf(sandbox.plain.get('/products'))
    const crowds = new Map<Jitter, number[][]>()
    const loadOf = (crowd: number[][]): number[] => histogram(crowd.flat(), step, 75)

    async function peakWith(jitter: Jitter): Promise<number> {
      const crowd = await times(1000, () => retryTimes(jitter, failure))
      crowds.set(jitter, crowd)
      return Math.max(...loadOf(crowd))
    }

    const peaks = await contrast('The most retries within 100 ms', async (_, hasRule) => ({
      'full jitter': await peakWith(hasRule ? 'full' : 'none'),
      'equal jitter': await peakWith(hasRule ? 'equal' : 'none'),
    }))
    const series = [...crowds].map(([jitter, crowd]) => ({
      name: `Jitter: ${jitter}`,
      values: loadOf(crowd),
    }))
    plot({ title: 'Retries that arrive in each 100 ms', x: { unit: 'ms', step }, series })

    function firstWaits(jitter: Jitter): number[] {
      const crowd = crowds.get(isProtected ? jitter : 'none') ?? []
      const waits = crowd.map(([first = 0]) => Math.round(first))
      return [Math.min(...waits), Math.max(...waits)]
    }
    check('The peak with full jitter', peaks['full jitter'], atMost(300))
    check('The peak with equal jitter', peaks['equal jitter'], atMost(300))
    check('Full: the shortest and longest first wait', firstWaits('full'), [
      between(0, 50),
      between(950, 1000),
    ])
    check('Equal: the same', firstWaits('equal'), [between(500, 550), between(950, 1000)])
  },
})
