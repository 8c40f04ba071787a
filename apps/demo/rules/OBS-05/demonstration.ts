import type { LogLine } from '@seawall/demo-api/contract'
import { createMonitor } from '@seawall/resilience'
import { atLeast, demonstrate } from '../runner/index.ts'
import { createRound } from './troubled-calls.ts'

const interval = 10_000
const down = { failRate: 1 }

export default demonstrate({
  summary:
    'Seven dependencies each get their own kind of lasting trouble, and an eighth fails just once. The calls are real. The monitor’s clock is moved on by ten seconds after each round, to save you the wait.',
  unprotected: 'One bad slice is enough for an alert.',
  shows: ['packages/resilience/src/monitor/alert-rules.ts#alertRules'],

  async run({ sandbox, isProtected, check, table, onEnd }) {
    let now = Date.now()
    const alerted = new Set<string>()
    const monitor = createMonitor({
      interval,
      sustain: isProtected ? 3 : 1,
      minCalls: 1,
      slo: (name) => ({ p95: name === 'categories' ? 50 : 60_000 }),
      // The monitor sets no timer.
      clock: { now: () => now, setTimer: () => () => undefined },
      logsUrl: ({ dependency }) => `/ops/logs?dependency=${dependency}`,
      onEvent: (event) => event.type === 'alert' && alerted.add(event.alert.dependency),
    })
    const { round, close } = createRound(sandbox, monitor)
    onEnd(close)

    const lastGood = now
    await round()
    await sandbox.script('products', { status: 503 })
    await sandbox.faults({
      config: down,
      categories: { latency: 60 },
      flags: { throttleRate: 1 },
      harborpay: down,
      tidepay: down,
      delivery: down,
      lab: down,
    })
    for (let slice = 0; slice < 3; slice++) {
      now += interval
      await round()
    }
    now += interval

    const { alerts } = monitor.snapshot()
    const causes = {
      burn: 'config',
      latency: 'categories',
      throttling: 'flags',
      breaker: 'harborpay',
      'retry-budget': 'tidepay',
      fallbacks: 'delivery',
      queue: 'lab',
    }
    const found = Object.entries(causes).flatMap(([kind, name]) =>
      alerts.filter((alert) => alert.kind === kind && alert.dependency === name),
    )
    table(
      'Alerts',
      found.map(({ kind, dependency, severity, logsUrl }) => ({
        kind,
        dependency,
        severity,
        logsUrl,
      })),
    )
    check(
      'Kinds of alert that fired',
      found.map(({ kind }) => kind),
      Object.keys(causes),
    )
    check('The one blip raised an alert', alerted.has('products'), false)

    const [burn, latency] = found
    const lines = await sandbox.plain.get<LogLine[]>(burn?.logsUrl ?? '/ops/logs?dependency=none')
    check(
      'Severity of a burn, and of slowness',
      [burn?.severity, latency?.severity],
      ['critical', 'warning'],
    )
    check('The last good time', new Date(burn?.lastGoodAt ?? NaN), new Date(lastGood))
    check(
      'Errors behind its link',
      lines.filter(({ severity }) => severity === 'error').length,
      atLeast(3),
    )
  },
})
