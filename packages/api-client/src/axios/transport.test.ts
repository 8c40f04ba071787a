import { failure, script } from '@seawall/test-support'
import axios from 'axios'
import { expect, it } from 'vitest'
import { listen } from '../../test/servers.ts'
import { createClient } from '../index.ts'
import { axiosTransport } from './transport.ts'

const clientOn = (instance) => createClient({ transport: axiosTransport(instance) })

it("keeps the answer, whatever the instance's response interceptors make of it", async () => {
  const { url } = await script([
    { status: 500, json: { message: 'Broken' } },
    { json: { status: 404 } },
    { fault: 'drop' },
  ])
  const instance = axios.create()
  const heard = []
  instance.interceptors.response.use(
    (response) => (heard.push(response.status), response.data),
    () => 'swallowed',
  )
  const api = clientOn(instance)
  expect(await failure(api.get(url))).toMatchObject({ status: 500, message: 'Broken' })
  expect(await api.get(url)).toEqual({ status: 404 })
  expect((await failure(api.get(url))).kind).toBe('network')
  expect(heard).toEqual([500, 200])
})

it('knows that nothing left when a request interceptor throws', async () => {
  const instance = axios.create()
  instance.interceptors.request.use(() => Promise.reject(new Error('No token')))
  expect(await failure(clientOn(instance).post('http://127.0.0.1:1/'))).toMatchObject({
    kind: 'setup',
    outcomeUnknown: false,
    cause: { message: 'No token' },
  })
})

it("sends streams through the instance's proxy, in both directions", async () => {
  const proxy = await listen((_, response) => response.end('from the proxy'))
  const target = await listen((_, response) => response.end('direct'))
  const instance = axios.create({
    proxy: { protocol: 'http', host: '127.0.0.1', port: new URL(proxy.url).port },
  })
  const response = await clientOn(instance).request({
    method: 'POST',
    url: target.url,
    body: new Blob(['up']).stream(),
    responseType: 'stream',
  })
  expect([await new Response(response.data).text(), response.url]).toEqual([
    'from the proxy',
    `${target.url}/`,
  ])
  expect([proxy.received[0].body, target.received]).toEqual(['up', []])
})
