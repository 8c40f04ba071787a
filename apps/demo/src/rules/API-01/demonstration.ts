import { axiosTransport } from '@seawall/api-client/axios'
import { headerNames } from '@seawall/demo-api/contract'
import { withDeadlineHeader } from '@seawall/interceptors'
import axios from 'axios'
import { containing, demonstrate } from '../runner/index.ts'

export default demonstrate({
  story:
    'Another library on the page sets a header on the global axios object. The client, which runs on axios, then makes two calls that name nothing but a path. It tells the server its time limit, so that we can see it.',
  unprotected: 'The calls go through the global axios object, with no timeout.',
  shows: ['apps/demo/src/api/client.ts#api'],

  async run({ sandbox, isProtected, onEnd, check }) {
    const api = sandbox.client({
      transport: isProtected ? axiosTransport() : axiosTransport(axios),
      timeout: isProtected ? undefined : false,
      interceptors: [withDeadlineHeader()],
    })
    axios.defaults.headers.common['x-other-library'] = 'was here'
    onEnd(() => delete axios.defaults.headers.common['x-other-library'])

    await api.get('/categories')
    await api.post('/lab/echo', { qty: 1 })

    const requests = await sandbox.requests()
    const sent = (name: string): unknown[] => requests.map(({ headers }) => headers[name])
    const json = containing('application/json')
    check(
      'The URLs',
      requests.map(({ url }) => url),
      ['/api/categories', '/api/lab/echo'],
    )
    check('Accept', sent('accept'), [json, json])
    check('Content-Type, on the call that has a body', sent('content-type')[1], json)
    check('The time limit of each, in ms', sent(headerNames.deadline), ['10000', '10000'])
    check('Headers from the global object', sent('x-other-library').filter(Boolean), [])
  },
})
