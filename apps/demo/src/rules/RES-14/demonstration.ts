import type { SupportMessage } from '@seawall/demo-api/contract'
import { withIdempotency } from '@seawall/interceptors'
import { createOutbox, indexedDbStorage, memoryStorage, type Outbox } from '@seawall/resilience'
import { demonstrate } from '../runner/index.ts'

export default demonstrate({
  story:
    'Two messages are accepted while support is down. The outbox is closed and opened anew, as by a reload, and support comes back. Later, one message fails three times with another queued behind it.',
  unprotected: 'The queue is in memory.',
  shows: ['apps/demo/src/stores/support-outbox.ts#supportOutbox'],

  async run({ sandbox, isProtected, until, onEnd, check }) {
    const api = sandbox.client({ interceptors: [withIdempotency()] })
    onEnd(() => indexedDB.deleteDatabase(sandbox.name))

    function open(attempts: number): Outbox<string> {
      const outbox = createOutbox<string>({
        scope: 'public',
        storage: isProtected ? indexedDbStorage(sandbox.name) : memoryStorage(),
        attempts,
        base: 40,
        cap: 40,
        send: (message, { key, signal }) =>
          api.post(
            '/support/messages',
            { email: 'guest@example.com', message },
            { idempotencyKey: key, signal },
          ),
      })
      onEnd(() => outbox.close())
      return outbox
    }
    async function delivered(outbox: Outbox<string>): Promise<string[]> {
      await outbox.drain()
      await until(async () => !(await outbox.pending()).length)
      const messages = await api.get<SupportMessage[]>('/support/messages')
      return messages.map(({ message }) => message).toSorted()
    }

    await sandbox.faults({ support: { failRate: 1 } })
    const before = open(1000)
    for (const message of ['A', 'B']) await before.enqueue(message)
    await until(async () => (await before.pending())[0]?.attempts)
    before.close()

    const after = open(1000)
    check(
      'Waiting after the reload',
      (await after.pending()).map(({ payload }) => payload),
      ['A', 'B'],
    )
    await sandbox.faults({ support: {} })
    check('Delivered once support is back', await delivered(after), ['A', 'B'])
    after.close()

    await sandbox.script('support', { method: 'POST', status: 500, times: 3 })
    const later = open(3)
    for (const message of ['C', 'D']) await later.enqueue(message)
    check('Delivered past the one that fails', await delivered(later), ['A', 'B', 'D'])
    const dead = await later.deadLetters()
    check(
      'Dead letters',
      dead.map(({ payload }) => payload),
      ['C'],
    )
    for (const { key } of dead) await later.replay(key)
    check('Delivered after a replay', await delivered(later), ['A', 'B', 'C', 'D'])
  },
})
