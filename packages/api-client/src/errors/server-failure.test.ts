import { createReadStream, mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { failure } from '@seawall/test-support'
import { serve } from '@seawall/test-support/node'
import { expect, it, onTestFinished } from 'vitest'
import { isOldestAxios, onEveryTransport } from '../../test/transports.ts'
import { createClient } from '../index.ts'

async function removedFile() {
  const folder = mkdtempSync(join(tmpdir(), 'seawall-'))
  writeFileSync(join(folder, 'a.txt'), 'a')
  const blob = await openAsBlob(join(folder, 'a.txt'))
  rmSync(folder, { recursive: true })
  return blob
}

onEveryTransport('a failure that is not the connection', (_, transport) => {
  async function connect(handler) {
    const server = await serve(handler)
    onTestFinished(server.close)
    // A file fails to open while the call waits.
    const wait = (request, next) => sleep(20).then(() => next(request))
    return createClient({ baseURL: server.url, transport, interceptors: [wait] })
  }

  it.each([
    ['does not exist', () => createReadStream(join(tmpdir(), crypto.randomUUID()))],
    ['is a folder', () => createReadStream(tmpdir())],
    ...(isOldestAxios(transport) ? [] : [['was removed', removedFile]]),
  ])('names a file that %s', async (_, open) => {
    const api = await connect((request, response) =>
      request.resume().on('end', () => response.end()),
    )
    expect(await failure(api.put('/', await open()))).toMatchObject({
      kind: 'setup',
      message: expect.stringContaining('file could not be read'),
    })
  })

  it('names headers that are too large', async () => {
    const api = await connect((_, response) =>
      response.setHeader('x-big', 'a'.repeat(20_000)).end(),
    )
    expect(await failure(api.get('/'))).toMatchObject({
      permanent: true,
      message: expect.stringContaining('headers are too large'),
    })
  })

  it('names an answer that is not HTTP', async () => {
    const api = await connect(({ socket }) => socket.end('-ERR unknown command\r\n'))
    expect((await failure(api.get('/'))).message).toContain('not valid HTTP')
  })
})
