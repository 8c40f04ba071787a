import type { CheckResult } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The server’s checks run twice: in calm, and with the payment provider down. The health route answers both times, so only a whole purchase can notice.',
  unprotected: 'Only reachability is watched.',
  shows: ['apps/demo-api/src/operations/checks.ts#journeys'],

  async run({ sandbox, isProtected, check, table }) {
    async function runChecks(title: string): Promise<CheckResult[]> {
      const all = await sandbox.plain.post<CheckResult[]>('/ops/checks')
      const watched = all.filter(({ name }) => isProtected || name === 'reachability')
      table(
        title,
        watched.flatMap(({ name, steps }) =>
          steps.map(({ name: step, ok, status, duration }) => ({
            check: name,
            step,
            passed: ok,
            status,
            'time in ms': duration,
          })),
        ),
      )
      return watched
    }
    const steps = (results: CheckResult[], ok: boolean): string[] =>
      results.flatMap((result) =>
        result.steps.filter((step) => step.ok === ok).map(({ name }) => name),
      )

    const calm = await runChecks('In calm')
    check('Steps that pass in calm', steps(calm, true), [
      'health',
      'browse',
      'sign-in',
      'order',
      'pay',
    ])

    await sandbox.faults({ harborpay: { failRate: 1 } })
    const storm = await runChecks('With the provider down')
    check(
      'The shop is still reachable',
      storm.find(({ name }) => name === 'reachability')?.ok,
      true,
    )
    check('Steps that fail', steps(storm, false), ['pay'])
  },
})
