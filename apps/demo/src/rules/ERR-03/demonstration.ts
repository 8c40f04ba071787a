import { withErrorHandlers } from '@seawall/interceptors'
import { demonstrate, endOf, failureOf } from '../runner/index.ts'

export default demonstrate({
  story:
    'The server answers with two RFC 9457 problems: one about the fields of a message, and one about a missing product. No caller parses either.',
  shows: ['packages/api-client/src/errors/error-body.ts#readProblem'],

  async run({ sandbox, check, text }) {
    const form: Record<string, readonly string[]> = {}
    const notifications: string[] = []
    const handlers = withErrorHandlers({
      validation: ({ fieldErrors }) => Object.assign(form, fieldErrors),
      default: ({ message }) => notifications.push(message),
    })
    const api = sandbox.client({ interceptors: [handlers] })

    await endOf(api.post('/support/messages', { email: 'nobody', message: '' }))
    const error = await failureOf(api.get('/products/kite'))

    const { type, title, status, detail, instance } = error?.problem ?? {}
    text('What the form was given', form)
    check(
      'The parsed problem',
      { type, title, status, detail, instance },
      {
        type: '/problems/not-found',
        title: 'Not Found',
        status: 404,
        detail: 'There is no such product.',
        instance: '/api/products/kite',
      },
    )
    check('Fields with an error', Object.keys(form), ['email', 'message'])
    check('Notifications', notifications, [detail])
  },
})
