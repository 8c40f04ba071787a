import { headerNames, type SupportMessage } from '@seawall/demo-api/contract'
import { containing, demonstrate } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A message is accepted while support is down. The page is reloaded, and support comes back. A second message fails for good, and is sent again by hand.',
  unprotected: 'The browser forgets its databases at the reload, as if the queue were in memory.',
  shows: [
    'apps/demo/src/stores/support-outbox.ts',
    'apps/demo/src/features/support/UnsentMessage.vue',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const shop = await openShop('/support')
    const delivered = async (): Promise<string[]> =>
      (await sandbox.plain.get<SupportMessage[]>('/support/messages')).map(({ message }) => message)
    const failWrites = (times: number): Promise<void> =>
      sandbox.script('support', ...(times ? [{ method: 'POST', status: 500, times }] : []))
    const shows = (state: string, most?: number): Promise<boolean> =>
      shop.waitFor(() => shop.text('.messages').includes(state), most)

    async function write(message: string): Promise<void> {
      shop.enter('Email address', 'guest@example.com')
      shop.enter('Message', message)
      await shop.press('Send message')
    }

    await failWrites(100)
    await write('Where is my parcel?')
    check('It waits', await shows('Waiting to be sent'), true)
    if (!isProtected) await shop.deleteDatabases()
    await shop.load()
    await until(() => shop.text('.messages').includes('parcel'), isProtected ? 3000 : 0)
    check(
      'It still waits after the reload',
      shop.text('.messages'),
      containing('Where is my parcel?'),
    )
    await shop.load('/privacy')
    await failWrites(0)
    await until(
      () => shop.skip(3000).then(async () => (await delivered()).length),
      isProtected ? 5000 : 0,
    )
    check('Delivered once support is back, from another page', await delivered(), [
      'Where is my parcel?',
    ])
    const writes = (await sandbox.requests('support')).filter(({ method }) => method === 'POST')
    const keys = new Set(writes.map(({ headers }) => headers[headerNames.idempotencyKey]))
    check('Keys in all its attempts, so that it arrives once', keys.size, 1)
    await shop.go('/support')

    await failWrites(100)
    await write('Is it waterproof?')
    check('One that keeps failing is set aside', await shows('Not delivered', 120_000), true)
    await failWrites(0)
    await shop.skip(10_000)
    await shop.press('Try again: Is it waterproof?')
    await until(async () => (await delivered()).includes('Is it waterproof?'))
    check('Delivered after a replay', await delivered(), [
      'Where is my parcel?',
      'Is it waterproof?',
    ])
  },
})
