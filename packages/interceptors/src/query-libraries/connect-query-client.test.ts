import { hydrate, onlineManager, QueryClient, useMutation, useQuery } from '@tanstack/vue-query'
import { expect, it, onTestFinished } from 'vitest'
import { computed } from 'vue'
import { connectQueryClient } from '../tanstack.ts'
import { bridgeSuite } from '../../test/query-libraries.ts'
import { pass } from '../../test/weather.ts'

const open = bridgeSuite((options) => {
  const queries = new QueryClient({ defaultOptions: { queries: { retry: 3, retryDelay: 10 } } })
  const disconnect = connectQueryClient(queries, options)
  queries.mount()
  onTestFinished(() => (disconnect(), queries.unmount()))
  return {
    queries,
    disconnect,
    query: (key, queryFn, more) => useQuery({ queryKey: computed(key), queryFn, ...more }, queries),
    mutation: ({ run, ...more }) => useMutation({ mutationFn: run, ...more }, queries),
    read: (key) => queries.getQueryData(key),
    write: (key, data) => void queries.setQueryData(key, data),
    hydrate(queryKey, data) {
      const state = { data, dataUpdatedAt: 1, status: 'success', fetchStatus: 'idle' }
      hydrate(queries, { queries: [{ queryKey, queryHash: JSON.stringify(queryKey), state }] })
    },
  }
})

it("a paused mutation is not sent under the next user's name", async () => {
  const { session, mutation, api, arrivals } = open()
  onlineManager.setOnline(false)
  onTestFinished(() => onlineManager.setOnline(true))
  const comment = mutation({ run: (text) => api.post('/comments', text) })
  comment.mutate('by a')
  await pass(100)
  expect(comment.isPaused.value).toBe(true)

  session.signIn({ accessToken: 'b' })
  onlineManager.setOnline(true)
  await pass(1000)
  expect({ arrivals, status: comment.status.value, text: comment.variables.value }).toEqual({
    arrivals: [],
    status: 'idle',
  })
})

it("an error that is not Seawall's keeps its retries", async () => {
  const queryFn = () => Promise.reject(new Error('The SDK failed.'))
  const { show } = open()
  const page = show('/sdk', { queryFn })
  await pass(1000)
  expect(page.failureCount.value).toBe(4)
})

it('does nothing once it is disconnected', async () => {
  const { show, session, library, arrivals } = open((path) => (path === '/me' ? 200 : 503), {
    retry: false,
  })
  const page = show('/me')
  show('/broken')
  await pass(100)
  library.disconnect()
  session.signIn({ accessToken: 'b' })
  await pass(10_000)
  expect({ data: page.data.value, requests: arrivals.length }).toEqual({
    data: '/me of a',
    requests: 2,
  })
  expect(library.queries.getDefaultOptions().queries.retry).toBe(3)
})
