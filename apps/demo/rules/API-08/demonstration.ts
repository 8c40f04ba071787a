import { withCaseConversion } from '@seawall/interceptors'
import { demonstrate, endOf, failureOf } from '../runner/index.ts'

const profile = {
  displayName: 'Demo customer',
  shippingAddress: { postalCode: '12345', streetLines: ['1 Harbour Road'] },
  savedItems: [{ productId: 'storm-jacket', addedAt: '2026-03-01T09:00:00Z' }],
}

export default demonstrate({
  summary:
    'A nested profile is read from a route that speaks snake_case and refuses any other key. It is written back, and then again with a mistake.',
  unprotected: 'The client has no case conversion.',
  shows: ['packages/interceptors/src/shaping/case/convert.ts#convertKeys'],

  async run({ sandbox, isProtected, check, text }) {
    const api = sandbox.client({ interceptors: isProtected ? [withCaseConversion()] : [] })
    const url = '/lab/snake-case'

    text('On the wire', await sandbox.plain.get(url))
    check('In the app', await api.get(url), profile)
    check('Writing it back', await endOf(api.put(url, profile)), 'ok')

    const shippingAddress = { ...profile.shippingAddress, postalCode: '1' }
    const error = await failureOf(api.put(url, { ...profile, shippingAddress }))
    check('The field at fault', Object.keys(error?.fieldErrors ?? {}), [
      'shippingAddress.postalCode',
    ])
  },
})
