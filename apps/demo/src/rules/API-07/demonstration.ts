import { awaitJob } from '@seawall/api-client'
import { sampleOrder, type ExportJob, type Order } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { demonstrate, matching, statusesOf } from '../runner/index.ts'

export default demonstrate({
  story: 'A customer with one order asks for an export, which takes the server 0.7 seconds.',
  shows: ['packages/api-client/src/follow/await-job.ts#awaitJob'],

  async run({ sandbox, check, table }) {
    const api = sandbox.client({ interceptors: [withAuth(await sandbox.signIn())] })
    const order = await api.post<Order>('/orders', sampleOrder)
    await sandbox.settings({ exportTime: 700 })

    const polls: ExportJob[] = []
    const accepted = await api.request({ method: 'POST', url: '/exports' })
    const { orders } = await awaitJob<{ orders: Order[] }>(api, accepted, {
      interval: 150,
      onPoll: ({ data }) => polls.push(data as ExportJob),
    })

    const [, ...followed] = statusesOf(await sandbox.requests('exports'))
    table(
      'What the polls found',
      polls.map(({ status, percent }) => ({ status, percent })),
    )
    check('The first answer', accepted.status, 202)
    check(
      'Its Location',
      accepted.headers.get('location'),
      matching(/^\/api\/exports\/./, 'the job’s URL'),
    )
    check('The answers after it', followed, [...polls.map(() => 202), 303, 200])
    check(
      'Orders in the result',
      orders.map(({ id }) => id),
      [order.id],
    )
  },
})
