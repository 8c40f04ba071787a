import axios from 'axios'
import { expect, it } from 'vitest'
import { listen } from '../../../test/servers.ts'
import { attachToAxios } from '../../axios.ts'

function attached(baseURL, interceptors = []) {
  const http = axios.create({ baseURL })
  attachToAxios(http, interceptors)
  return http
}

it.each([undefined, new axios.CancelToken(() => undefined)])(
  'takes a polyfilled signal for a stream, and obeys it (%#)',
  async (cancelToken) => {
    const { url } = await listen((_, response) => response.write('a'))
    const signal = Object.assign(new EventTarget(), { aborted: false })
    const { data } = await attached(url).get('/', { signal, cancelToken, responseType: 'stream' })
    const reading = Array.fromAsync(data)
    signal.aborted = true
    signal.dispatchEvent(new Event('abort'))
    await expect(reading).rejects.toThrow(/cancel|abort/)
  },
)

it('keeps a 64-bit id both ways, when an interceptor renames its key', async () => {
  const id = '9007199254740993'
  const { url, received } = await listen((_, response) => response.end(`{"user_id":${id}}`))
  const rename = async (request, next) => {
    const response = await next({ ...request, body: { user_id: request.body.userId } })
    return { ...response, data: { userId: response.data.user_id } }
  }
  const { data } = await attached(url, [rename]).post('/', `{"userId":${id}}`, {
    headers: { 'content-type': 'application/json' },
    transformResponse: [],
  })
  expect({ sent: received[0].body, data }).toEqual({
    sent: `{"user_id":${id}}`,
    data: `{"userId":${id}}`,
  })
})
