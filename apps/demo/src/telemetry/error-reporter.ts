import { reportErrors } from '@seawall/store-kit'
import type { App } from 'vue'
import { sendBeacon } from '@/api/beacon.ts'

/** An error in a loop must not become a flood. */
let reportsLeft = 20

/** The one way out for errors that nothing else handles. The server redacts them as it logs. */
export function report(error: unknown, source = 'app'): void {
  console.error(error)
  if (reportsLeft-- <= 0) return
  const { message, stack } = error instanceof Error ? error : { message: String(error), stack: '' }
  sendBeacon('/telemetry/logs', [
    {
      event: 'uncaught-error',
      component: source,
      message: message.slice(0, 500),
      stack: stack?.slice(0, 4000),
    },
  ])
}

export function installErrorReporter(app: App): void {
  reportErrors(app, ({ error, source }) => report(error, source))
}
