import type { LogLine, WebhookRecord, WebhookTrial } from '@seawall/demo-api/contract'
import { demonstrate, endOf, matching } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The page plays the payment provider. It delivers two events in the wrong order, a repeat, a tampered one, an old one, one of a new shape, and one that the handler fails on. The protection is the server’s, so it has no switch.',
  shows: ['apps/demo-api/src/webhooks/inbox.ts#receive'],

  async run({ sandbox: { plain }, check, table }) {
    async function deliver(
      id: string,
      sequence: number,
      flaw?: WebhookTrial['flaw'],
    ): Promise<string> {
      const { headers, body } = await plain.post<{ headers: Record<string, string>; body: string }>(
        '/lab/webhooks',
        { id, subject: 'order-1', sequence, flaw },
      )
      return endOf(plain.post('/webhooks/payments', body, { headers }))
    }

    await deliver('second', 2)
    await deliver('first', 1)
    await deliver('first', 1)
    const refusals = [
      await deliver('tampered', 3, 'signature'),
      await deliver('old', 3, 'timestamp'),
    ]
    await deliver('reshaped', 3, 'shape')
    await deliver('third', 3, 'handler')

    const records = await plain.get<WebhookRecord[]>('/ops/webhooks')
    const of = (id: string): WebhookRecord[] => records.filter((record) => record.id === id)
    const fate = (id: string): unknown[] => [of(id)[0]?.state, of(id)[0]?.reason]
    table(
      'The inbox',
      records.map(({ id, state, reason, order }) => ({ id, state, reason, order })),
    )
    check('A tampered one and an old one', refusals, ['validation', 'validation'])
    check(
      'The same event twice',
      of('first').map(({ state }) => state),
      ['completed', 'duplicate'],
    )
    check(
      'The order in which first and second were handled',
      [of('first')[0]?.order, of('second')[0]?.order],
      [1, 2],
    )
    check('A changed shape', fate('reshaped'), ['quarantined', 'shape'])
    check('A failed handler', fate('third'), ['quarantined', 'handler'])
    const replayed = await plain.post<WebhookRecord>('/ops/webhooks/third/replay')
    check('The same, after a replay', replayed.state, 'completed')

    const logs = await plain.get<LogLine[]>('/ops/logs', { query: { component: 'webhooks' } })
    const own = logs.filter(({ eventId }) => eventId === 'second')
    check(
      'Logged for one event',
      own.map(({ event }) => event),
      ['webhook-received', 'webhook-handed-off', 'webhook-completed'],
    )
    check('Its digest', own[0]?.digest, matching(/^[\w-]{43,64}$/, 'a SHA-256'))
    check(
      'Part of a body is in the logs',
      /payment\.updated|order-1/.test(JSON.stringify(logs)),
      false,
    )
  },
})
