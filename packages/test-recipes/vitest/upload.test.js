// @vitest-environment jsdom
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { createApi } from '../src/api.js'

const echo = async ({ request }) => HttpResponse.json({ text: await request.text() })
const server = setupServer(http.post('/api/files', echo))
beforeAll(() => server.listen())
afterAll(() => server.close())

test('MSW answers an upload whose progress is watched', async () => {
  const form = new FormData()
  form.append('file', new File(['hello'], 'a.txt'))
  const onUploadProgress = vi.fn()
  const { text } = await createApi().post('/files', form, { onUploadProgress })
  expect(text).toContain('hello')
  expect(onUploadProgress).toHaveBeenCalled()
})
