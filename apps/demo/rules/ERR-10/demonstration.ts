import type { LogLine } from '@seawall/demo-api/contract'
import src from './faulty-script.ts?worker&url'
import { demonstrate } from '../runner/index.ts'
import { productPage, type Frame } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A review with a rating of −1 makes one of the shop’s components throw. Then a script on the page throws in a timer and in a promise. The run looks for all three in the server’s log.',
  unprotected: 'The window’s own error events never reach the shop.',
  shows: [
    'apps/demo/src/telemetry/error-reporter.ts',
    'packages/store-kit/src/report-errors.ts#reportErrors',
  ],

  async run({ sandbox, isProtected, openShop, check, text }) {
    function prepare(frame: Frame): void {
      for (const type of ['error', 'unhandledrejection'])
        frame.addEventListener(type, (event) => {
          // The bugs are there on purpose, so they are kept out of the visitor's console.
          event.preventDefault()
          if (!isProtected) event.stopImmediatePropagation()
        })
    }
    await sandbox.script('reviews', { status: 200, body: [{ id: '1', rating: -1, html: '' }] })
    const shop = await openShop(productPage, { prepare })
    const { document } = shop.window
    document.head.append(Object.assign(document.createElement('script'), { src }))
    await shop.skip(500)

    const logs = await sandbox.plain.get<LogLine[]>('/ops/logs')
    const reports = logs.filter(({ event }) => event === 'uncaught-error')
    text('The first stack', reports[0]?.stack ?? '')
    check(
      'Where the reports came from',
      [...new Set(reports.map(({ component }) => component))].sort(),
      ['browser:promise', 'browser:vue', 'browser:window'],
    )
    check(
      'Reports whose stack names no file',
      reports.filter(({ stack }) => !/\.(js|ts|vue)\b/.test(String(stack))).length,
      0,
    )
  },
})
