import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown

export interface Loopback {
  /** The origin, with no trailing slash. */
  url: string
  close: () => Promise<void>
}

/** Starts a real HTTP server on a free loopback port. */
export async function serve(handler: Handler): Promise<Loopback> {
  const server = createServer((request, response) => void handler(request, response))
  // Longer than any client keeps an idle socket, so that a test never races the server's close.
  server.keepAliveTimeout = 600_000
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}

export async function freePort(): Promise<number> {
  const { url, close } = await serve(() => undefined)
  await close()
  return Number(new URL(url).port)
}

/** The request's bytes; none when the client hung up first. */
export function readBody(request: IncomingMessage): Promise<Buffer> {
  return buffer(request).catch(() => Buffer.alloc(0))
}
