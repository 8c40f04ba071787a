import { script } from '@seawall/test-support'
import axios from 'axios'
import { expect, it } from 'vitest'
import { attachToAxios, axiosTransport } from '../axios.ts'
import { createClient, fetchTransport, wrapFetch } from '../index.ts'

it('runs beforeSend after every interceptor, and tells each what is still to come', async () => {
  const seen = []
  const named = (name, change) => (request, next) => {
    seen.push([name, next.interceptors.length, 'beforeSend' in request, request.body])
    return next({ ...request, ...change })
  }
  const first = named('first', { beforeSend: [named('outer'), named('inner')] })
  const { url } = await script({})
  await createClient({ interceptors: [first, named('last', { body: [2] })] }).post(url, [1])
  expect(seen).toEqual([
    ['first', 1, false, [1]],
    ['last', 0, true, [1]],
    ['outer', 1, false, [2]],
    ['inner', 0, false, [2]],
  ])
})

it.each([
  [
    'a client',
    (list) => (url, signal) => createClient({ interceptors: list }).get(url, { signal }),
  ],
  [
    'wrapFetch',
    (list) => (url, signal) =>
      wrapFetch(list)(new Request(url, { method: 'PUT', body: 'a' }), { signal }),
  ],
  [
    'an attached instance',
    (list) => {
      const instance = axios.create()
      attachToAxios(instance, list)
      instance.interceptors.request.use(async (config) => ({ ...config }))
      return (url, signal) => instance.get(url, { signal })
    },
  ],
])('calls onCall at the moment of the call, on %s', async (_, make) => {
  const { url } = await script({})
  const { signal } = new AbortController()
  let moment = 'during'
  const seen = []
  const watch = (request, next) => (seen.push(request.mark), next(request))
  watch.onCall = (call) => ({ mark: [moment, call.signal === signal] })
  const call = make([watch])(url, signal)
  moment = 'after'
  await call
  expect(seen).toEqual([['during', true]])
})

it('says what a transport brings to a request', () => {
  expect(fetchTransport().settings()).toEqual([fetch])
  const instance = axios.create()
  const { settings } = axiosTransport(instance)
  const before = settings()
  expect(settings()).toEqual(before)
  instance.defaults.headers.common.authorization = 'another'
  expect(settings()).not.toEqual(before)
  instance.interceptors.request.use((config) => config)
  expect(settings()).toBeUndefined()
})
