import { recommended, withErrorHandlers } from '@seawall/interceptors'
import { demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The catalogue is down, so one call makes three attempts. A global handler raises a toast.',
  unprotected: 'The handler sits inside the retries, and so hears of each attempt.',
  shows: ['packages/interceptors/src/observing/with-error-handlers.ts#withErrorHandlers'],

  async run({ sandbox, isProtected, check }) {
    const toasts: string[] = []
    const handlers = [withErrorHandlers({ server: ({ message }) => toasts.push(message) })]
    const api = sandbox.client({
      interceptors: recommended({
        retry: { attempts: 3, base: 20 },
        [isProtected ? 'perCall' : 'perAttempt']: handlers,
      }),
    })

    await sandbox.faults({ products: { failRate: 1 } })
    check('What the caller got', await endOf(api.get('/products')), 'server')
    check('Attempts', (await sandbox.requests()).length, 3)
    check('Toasts', toasts.length, 1)
  },
})
