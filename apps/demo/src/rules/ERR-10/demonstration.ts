import type { LogLine } from '@seawall/demo-api/contract'
import type { ErrorReport } from '@seawall/store-kit'
import { demonstrate } from '../runner/index.ts'
import src from './faulty-app.ts?worker&url'

export default demonstrate({
  story:
    'A small app in a hidden frame throws in a component, in a timer and in a promise, and catches nothing. What its reporter hears goes to the server’s log.',
  shows: [
    'packages/store-kit/src/report-errors.ts#reportErrors',
    'apps/demo/src/rules/ERR-10/faulty-app.ts',
  ],

  async run({ sandbox, until, onEnd, check, text }) {
    const reports: ErrorReport[] = []
    const frame = Object.assign(document.createElement('iframe'), { hidden: true })
    frame.addEventListener('report', (event) =>
      reports.push((event as CustomEvent<ErrorReport>).detail),
    )
    onEnd(() => frame.remove())
    document.body.append(frame)
    frame.contentDocument?.head.append(
      Object.assign(document.createElement('script'), { type: 'module', src }),
    )
    await until(() => reports.length >= 3)

    const records = reports.map(({ source, error: { message, stack } }) => ({
      event: 'uncaught-error',
      component: source,
      message,
      stack,
    }))
    await sandbox.plain.post('/telemetry/logs', records)
    const logs = await sandbox.plain.get<LogLine[]>('/ops/logs')

    text('The first stack', records[0]?.stack ?? '')
    check(
      'What the one reporter heard',
      Object.fromEntries(records.map((one) => [one.component, one.message])),
      {
        vue: 'A bug in a component',
        window: 'A bug in a timer',
        promise: 'A bug in a promise',
      },
    )
    check(
      'Log lines whose stack names the faulty file',
      logs.filter(({ stack }) => String(stack).includes('faulty-app')).length,
      3,
    )
  },
})
