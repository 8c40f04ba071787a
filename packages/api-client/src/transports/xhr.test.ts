// @vitest-environment jsdom
import { script } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { axiosTransport } from '../axios.ts'
import { createClient, fetchTransport } from '../index.ts'

it.each([
  ['fetch', fetchTransport],
  ['axios', axiosTransport],
])('uploads with progress under jsdom, on %s', async (_, makeTransport) => {
  const server = await script({ json: { id: 1 } })
  const form = new FormData()
  form.append('file', new File(['hello'], 'a.txt'))
  const events = []
  const onUploadProgress = (event) => events.push(event)
  const api = createClient({ transport: makeTransport() })
  expect(await api.post(server.url, form, { onUploadProgress })).toEqual({ id: 1 })
  expect((await server.received())[0].body).toContain('hello')
  expect(events).not.toEqual([])
})

it("sends jsdom's Blob through Node's fetch, with its type", async () => {
  const server = await script({ json: {} })
  await createClient().post(server.url, new Blob(['a,b'], { type: 'text/csv' }))
  expect(await server.received()).toMatchObject([
    { body: 'a,b', headers: { 'content-type': 'text/csv' } },
  ])
})
