import { withErrorHandlers } from '@seawall/interceptors'
import { demonstrate, endOf, failureOf } from '../runner/index.ts'
import { continueToReview, customer, reachAddress } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The server answers with two RFC 9457 problems: one about the fields of a message, and one about a missing product. No caller parses either. In the shop, the same parser marks a field of the privacy page, and one of the checkout.',
  unprotected: 'The support route describes its problem in a format of its own.',
  shows: [
    'apps/demo/src/features/account/PersonalDataForm.vue#isPasswordWrong',
    'packages/api-client/src/errors/error-body.ts#readProblem',
  ],

  async run({ sandbox, isProtected, openShop, check, text }) {
    const form: Record<string, readonly string[]> = {}
    const notifications: string[] = []
    const handlers = withErrorHandlers({
      validation: ({ fieldErrors }) => Object.assign(form, fieldErrors),
      default: ({ message }) => notifications.push(message),
    })
    const api = sandbox.client({ interceptors: [handlers] })

    if (!isProtected)
      await sandbox.script('support', { status: 400, body: 'email: invalid; message: empty' })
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

    const shop = await openShop('/privacy', customer)
    shop.enter('Password', 'not-mine')
    await shop.press('Export my data')
    check('The shop’s field', shop.field('Password')?.ariaInvalid, 'true')
    check('Its messages', shop.texts('[role=alert]'), ['This is not your password.'])

    await reachAddress(shop)
    shop.enter('Postal code', '?')
    await continueToReview(shop)
    await shop.press('Place order')
    check('The checkout’s field', shop.field('Postal code')?.ariaInvalid, 'true')
  },
})
