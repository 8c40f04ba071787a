import { atLeast, containing, demonstrate, endOf } from '../runner/index.ts'
import { mountList } from '../parts/mount-list.ts'
import { createTill } from '../parts/mount-purchase.ts'

const down = { failRate: 1 }
/** What each page that a link may lead to needs from the server. */
const needs: Record<string, string> = {
  '/orders': '/orders',
  '/status': '/status',
  '/support': '/support/messages',
}

export default demonstrate({
  story:
    'A small thing fails, a list of new arrivals, and a serious one: both payment providers. The run reads each message, and tries what is behind each way out while the fault still stands.',
  unprotected: 'Both say “Error!”.',
  shows: ['apps/demo/src/components/FailureNotice.vue'],

  async run(run) {
    const { sandbox, until, check } = run
    await sandbox.faults({ products: down, harborpay: down, tidepay: down })

    const minor = await mountList(run)
    await until(() => minor.find('[data-status=error]'))
    check(
      'Minor: it names the one part that is affected',
      minor.text('strong'),
      containing('New arrivals'),
    )
    check(
      'Minor: its actions',
      minor.findAll('button').map(({ textContent }) => textContent.trim()),
      ['Try again'],
    )

    const { api, open } = await createTill(run)
    const critical = await open()
    await critical.press('Pay now')
    await critical.settled()
    check('Critical: it says what is affected', critical.says('noProvider'), true)
    check('Critical: it says what is not', critical.says('nothingCharged'), true)

    const paths = critical.findAll<HTMLAnchorElement>('a').map(({ pathname }) => pathname)
    const waysOut = [...new Set(paths)].flatMap((path) => needs[path] ?? [])
    const ends = await Promise.all(waysOut.map((url) => endOf(api.get(url))))
    check(
      'Critical: ways out that work without a provider',
      ends.filter((end) => end === 'ok').length,
      atLeast(3),
    )
    check(
      'Exclamation marks and status codes',
      (minor.text() + critical.text()).match(/!|\b503\b/g) ?? [],
      [],
    )
  },
})
