import { createClient } from '@seawall/api-client'
import { expect, it, onTestFinished } from 'vitest'
import { effectScope } from 'vue'
import { recommended } from '../index.ts'
import { useConnection } from '../vue.ts'
import { times } from '../../test/connect.ts'

it('useConnection follows the calls, and its probe finds the server again', async () => {
  let isUp = false
  async function transport({ url }) {
    if (!isUp) throw new TypeError('Failed to fetch')
    return { status: 200, headers: new Headers(), url }
  }
  const api = createClient({ baseURL: '/api', transport, interceptors: recommended() })
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const connection = scope.run(() => useConnection(api, { probe: () => api.get('/health') }))
  expect(connection.state.value).toBe('healthy')

  await Promise.allSettled(times(3, (id) => api.get(`/items/${id}`, { retry: false })))
  expect([connection.isReconnecting.value, connection.destinations.value[0]]).toEqual([
    true,
    { destination: location.origin, scope: 'origin', state: 'recovering', waiting: 0 },
  ])
  isUp = true
  await expect.poll(() => connection.state.value).toBe('healthy')
  expect(() => useConnection(createClient())).toThrow(/withRetry/)
})
