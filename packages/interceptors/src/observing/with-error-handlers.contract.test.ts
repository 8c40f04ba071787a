import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { recommended, withErrorHandlers } from '../index.ts'
import { onBothTransports } from '../../test/connect.ts'

const retry = { attempts: 3, base: 0 }

onBothTransports('withErrorHandlers', (connect) => {
  it('calls one handler, once, and still rejects', async () => {
    const heard = []
    const hear = (name) => () => heard.push(name)
    const handlers = withErrorHandlers({
      server: hear('server'),
      404: hear('404'),
      default: hear('default'),
    })
    const paths = Object.fromEntries([500, 404, 403].map((status) => [`/${status}`, [{ status }]]))
    const { api } = await connect({ paths }, recommended({ retry, perCall: [handlers] }))
    for (const path of Object.keys(paths)) await failure(api.get(path))
    await failure(api.get('/404', { errorHandlers: { 'not-found': false } }))
    await failure(api.get('/403', { errorHandlers: { forbidden: hear('own') } }))
    expect(heard).toEqual(['server', '404', 'default', 'own'])
  })
})
