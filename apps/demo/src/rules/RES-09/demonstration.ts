import type { CallOptions } from '@seawall/api-client'
import { sampleOrder, type Order, type Page } from '@seawall/demo-api/contract'
import { recommended } from '@seawall/interceptors'
import { containing, demonstrate } from '../runner/index.ts'
import PatientCall from './PatientCall.vue'

export default demonstrate({
  story:
    'A read fails four times before the catalogue is back. Then an order that has no key, and so cannot be repeated, loses its answer.',
  shows: ['apps/demo/src/rules/RES-09/PatientCall.vue'],

  async run({ sandbox, mount, until, check }) {
    const api = sandbox.client({ interceptors: recommended({ auth: await sandbox.signIn() }) })
    await sandbox.script('products', { status: 503, times: 4 })
    await sandbox.script('orders', { method: 'POST', fault: 'cut' })

    const read = await mount(
      PatientCall,
      { send: (options: CallOptions) => api.get('/products', options) },
      { title: 'A read' },
    )
    const shown = async (pattern: RegExp): Promise<unknown> =>
      until(() => pattern.exec(read.text())?.[0])
    check('While it retries by itself', await shown(/Trying once more/), 'Trying once more')
    for (const pause of [200, 400]) {
      check('The pause before Retry is offered', await shown(/Wait \d+ ms/), `Wait ${pause} ms`)
      check('What it says', read.text('p'), 'It is safe to try again.')
      check('Requests so far', (await sandbox.requests('products')).length, pause / 100)
      await until(() => read.find('button[aria-disabled=false]'))
      await read.press('Retry')
    }
    check('After the second Retry', await shown(/Done/), 'Done')

    const send = (options: CallOptions): Promise<Order> => api.post('/orders', sampleOrder, options)
    const checkStatus = async (): Promise<string> =>
      `Orders placed: ${(await api.get<Page<Order>>('/orders')).total}`
    const write = await mount(
      PatientCall,
      { send, checkStatus },
      { title: 'A write without a key' },
    )
    await until(() => write.find('[data-status=unknown]'))
    check(
      'What the write offers',
      write.findAll('button, a').map(({ ariaLabel }) => ariaLabel),
      ['Check status', 'Contact support'],
    )
    check(
      'The link to support',
      write.find<HTMLAnchorElement>('a')?.search,
      `?reference=${write.text('code')}`,
    )
    await write.press('Check status')
    await until(() => write.text().includes('placed'))
    check('What the check finds', write.text('p'), containing('Orders placed: 1'))
  },
})
