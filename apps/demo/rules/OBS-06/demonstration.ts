import { atLeast, demonstrate } from '../runner/index.ts'
import { payUntil } from '../parts/keep-calling.ts'

export default demonstrate({
  summary:
    'A payment provider goes down. The server’s monitor opens an incident, an operator acknowledges it, and the provider comes back. In a sandbox the monitor judges each half second.',
  unprotected: 'The operator mends the fault, and tells nobody that it is being handled.',
  shows: ['packages/resilience/src/monitor/types.ts#Incident'],

  async run(run) {
    const { sandbox, isProtected, check, text } = run
    await sandbox.faults({ harborpay: { failRate: 1 } })
    const opened = await payUntil(run)
    const detected = opened?.timeToDetect ?? NaN
    check('Time to detect, in ms', detected, atLeast(1500))
    check('Time to recover, while it is down', opened?.timeToRecover, undefined)

    const path = { id: opened?.id ?? 0 }
    if (isProtected) await sandbox.plain.post('/ops/incidents/{id}/acknowledgement', {}, { path })
    await sandbox.faults({ harborpay: {} })
    const closed = await payUntil(run, ({ timeToRecover }) => timeToRecover !== undefined)

    text('The incident', closed ?? opened)
    check('Time to acknowledge, in ms', closed?.timeToAcknowledge, atLeast(detected))
    check(
      'Time to recover, in ms',
      closed?.timeToRecover,
      atLeast(closed?.timeToAcknowledge ?? detected),
    )
  },
})
