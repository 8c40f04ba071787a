import { withBreaker, withMonitor, withRetry } from '@seawall/interceptors'
import { createOutbox, fallback, memoryStorage, type Monitor } from '@seawall/resilience'
import { dependencyOf as dependency } from '@/api/dependency.ts'
import type { Sandbox } from '@/api/sandbox.ts'
import { endOf } from '../runner/index.ts'

/** One round of calls to eight dependencies, each of which reports to the monitor in its own way. */
export function createRound(
  sandbox: Sandbox,
  monitor: Monitor,
): { round: () => Promise<unknown>; close: () => void } {
  const monitored = withMonitor(monitor, { dependency })
  const api = sandbox.client({ interceptors: [monitored] })
  const retrying = sandbox.client({
    interceptors: [monitored, withRetry({ base: 1, budget: { capacity: 1, ratio: 0.1 } })],
  })
  const breaker = withBreaker({ dependency, failures: 1, openFor: 60_000 })
  const guarded = sandbox.client({ interceptors: [monitored, breaker] })
  const orNothing = fallback(null, { onEvent: () => monitor.count('delivery', 'fallbacks') })
  const outbox = createOutbox<string>({
    scope: 'public',
    storage: memoryStorage(),
    send: (message) => api.post('/lab/echo', { message }),
  })

  const calls = [
    () => api.get('/products'),
    () => api.get('/config'),
    () => api.get('/categories'),
    () => api.get('/flags'),
    () => retrying.get('/tidepay/availability'),
    () => orNothing.run(() => api.get('/delivery/estimates?productId=stove')),
    async () => {
      await endOf(guarded.get('/harborpay/availability'))
      monitor.gauge('harborpay', { breaker: breaker.circuits.get('harborpay')?.state })
    },
    async () => {
      await outbox.enqueue('Where is my parcel?')
      await outbox.drain()
      monitor.gauge('lab', { queueDepth: (await outbox.pending()).length })
    },
  ]
  return {
    round: () => Promise.all(calls.map((call) => endOf(call()))),
    close: () => outbox.close(),
  }
}
