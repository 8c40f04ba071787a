import { failure, script } from '@seawall/test-support'
import axios, { AxiosError } from 'axios'
import { expect, it } from 'vitest'
import { attachToAxios } from '../../axios.ts'
import { again } from '../../../test/transports.ts'

async function attach(replies, interceptors = [], config = {}) {
  const server = await script(replies)
  const instance = axios.create({ baseURL: server.url, ...config })
  return { server, instance, detach: attachToAxios(instance, interceptors) }
}

it("runs underneath the instance's own interceptors and transforms, once each", async () => {
  const bodies = []
  const watch = (request, next) => (bodies.push(request.body), next(request))
  const transformResponse = [(text) => `raw ${text}`]
  const { server, instance } = await attach(
    [{ status: 503 }, { text: '{"id": 9007199254740993}' }],
    [watch, again],
    { transformResponse },
  )
  let count = 0
  instance.interceptors.request.use((config) => (count++, config))
  const { data, status } = await instance.put('/a', { qty: 1 }, { params: { ids: [1, 2] } })
  expect([data, status, count, bodies]).toEqual([
    'raw {"id": 9007199254740993}',
    200,
    1,
    [{ qty: 1 }],
  ])
  expect((await server.received()).map(({ url, body }) => decodeURI(url) + body)).toEqual(
    Array(2).fill('/a?ids[]=1&ids[]=2{"qty":1}'),
  )
})

it.each([
  [{ status: 404, json: { message: 'No order' } }, {}],
  [{ status: 500, text: 'oops' }, {}],
  [{ fault: 'hang' }, { timeout: 30 }],
  [{}, { signal: AbortSignal.abort() }],
  [{}, { baseURL: 'http://127.0.0.1:1' }],
])('fails as plain axios does on %j %j', async (reply, config) => {
  const { server, instance } = await attach(reply)
  const view = ({ name, code, message, response }) => [
    name,
    code,
    message,
    response?.status,
    response?.data,
  ]
  const error = await failure(instance.get('/', config))
  expect(error).toBeInstanceOf(AxiosError)
  expect(view(error)).toEqual(
    view(await failure(axios.create({ baseURL: server.url }).get('/', config))),
  )
})

it('offers the ApiError beside the AxiosError, and obeys validateStatus', async () => {
  const { instance } = await attach({ status: 422, json: { errors: { qty: ['Too low'] } } })
  expect((await failure(instance.post('/'))).apiError.fieldErrors).toEqual({ qty: ['Too low'] })
  expect((await instance.post('/', {}, { validateStatus: () => true })).status).toBe(422)
})

it('sends and returns what interceptors change', async () => {
  const wrap = async (request, next) => {
    const response = await next({ ...request, body: { wrapped: request.body } })
    return { ...response, data: response.data.inner }
  }
  const { server, instance } = await attach({ json: { inner: [1] } }, [wrap])
  expect((await instance.post('/', { a: 1 })).data).toEqual([1])
  expect((await server.received())[0].body).toBe('{"wrapped":{"a":1}}')
})

it('sends a form, and a failed config again', async () => {
  const { server, instance } = await attach([{ status: 500 }, {}])
  const form = new FormData()
  form.append('a', '1')
  await instance((await failure(instance.post('/', form))).config)
  for (const { body, headers } of await server.received()) {
    expect((await new Response(body, { headers }).formData()).get('a')).toBe('1')
  }
  expect(await server.received()).toHaveLength(2)
})

it('detaches', async () => {
  const { server, instance, detach } = await attach({ status: 500 }, [again])
  detach()
  await failure(instance.get('/'))
  expect(await server.received()).toHaveLength(1)
})
