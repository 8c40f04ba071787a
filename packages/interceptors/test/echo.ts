import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

/** A loopback server for one test. `answer` gives `{ status, headers, json }`, and by default echoes who asked. */
export async function listen(answer = () => ({})) {
  const received = []
  const server = createServer(async (request, response) => {
    request.resume()
    received.push(request)
    const asker = request.headers.authorization ?? request.headers.cookie ?? 'nobody'
    const { status = 200, headers, json = asker } = (await answer(request)) ?? {}
    response.writeHead(status, { 'content-type': 'application/json', ...headers })
    response.end(JSON.stringify(json))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const { port } = server.address()
  return { url: `http://127.0.0.1:${port}`, port, received }
}

export function memoryStorage(entries = []) {
  const items = new Map(entries)
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  }
}
