import { recommended } from '@seawall/interceptors'
import { demonstrate } from '../runner/index.ts'
import AddressForm from '../parts/AddressForm.vue'

export default demonstrate({
  story:
    'An order is sent with its street and postal code left empty. The form stays live: correct it and send it again.',
  unprotected: 'The client retries every failure, a 400 too.',
  shows: ['apps/demo/src/rules/parts/AddressForm.vue'],

  async run({ sandbox, isProtected, mount, until, check }) {
    const retry = isProtected ? {} : { shouldRetry: () => true }
    const api = sandbox.client({
      interceptors: recommended({ auth: await sandbox.signIn(), retry }),
    })

    const form = await mount(AddressForm, { api })
    await form.type('[name=street]', '')
    await form.type('[name=postalCode]', '')
    await form.press('Place order')
    await until(() => form.find('form[data-status=error]'))

    const answers = (await sandbox.requests('orders')).map(({ status }) => status)
    const invalid = form.findAll<HTMLInputElement>('[aria-invalid=true]').map(({ name }) => name)
    check('The answers to one press', answers, [400])
    check('Fields that are marked', invalid, ['street', 'postalCode'])
    check('Messages beside them', form.findAll('.field [role=alert]').length, 2)
  },
})
