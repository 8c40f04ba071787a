import { expect, it } from 'vitest'
import { onEveryTransport } from '../../test/transports.ts'

onEveryTransport('Content-Type', (connect) => {
  it.each(['GET', 'POST', 'DELETE'])(
    "of a %s with no body is the call's own, or none",
    async (method) => {
      const { api, last } = await connect({}, { headers: { 'content-type': 'application/json' } })
      await api.request({ method, url: '/', headers: { 'Content-Type': 'image/png' } })
      expect((await last()).headers['content-type']).toBe('image/png')
      await api.request({ method, url: '/' })
      expect((await last()).headers['content-type']).toBeUndefined()
    },
  )

  it.each([new Uint8Array([1]), new Blob(['a']), 'a'])('keeps its case (%#)', async (body) => {
    const { api, last } = await connect()
    const type = 'multipart/related; boundary=AbC'
    await api.post('/', body, { headers: { 'content-type': type } })
    expect((await last()).headers['content-type']).toBe(type)
  })
})
