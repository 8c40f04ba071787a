import type { IncomingMessage } from 'node:http'
import { rebuildBody } from './parsed-body.ts'

/** What Express and Fastify know of a request beside Node's own message. */
interface Received {
  protocol: string
  /** The path and query as they were sent, before any router shortened them. */
  originalUrl: string
  body: unknown
}

function urlOf({ headers }: IncomingMessage, { protocol, originalUrl }: Received): string {
  const given = URL.parse(`${protocol}://${headers.host ?? 'localhost'}`)
  const origin = given?.protocol.startsWith('http') ? given.origin : 'http://localhost'
  // Joined by hand, as a path that begins with two slashes would resolve as a host.
  return originalUrl.startsWith('/') ? origin + originalUrl : new URL(originalUrl, origin).href
}

function headersOf(message: IncomingMessage): Headers {
  const headers = new Headers()
  for (const [name, values = []] of Object.entries(message.headers)) {
    const isPseudoHeader = name.startsWith(':')
    if (!isPseudoHeader) for (const value of [values].flat()) headers.append(name, value)
  }
  return headers
}

/** Cancelling it discards the rest, and leaves the connection open for the response. */
function streamOf(message: IncomingMessage): ReadableStream<Uint8Array> {
  const chunks = message.iterator({ destroyOnReturn: false }) as AsyncIterator<Uint8Array, void>
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await chunks.next()
        if (next.done) controller.close()
        else controller.enqueue(next.value)
      },
      async cancel() {
        await chunks.return?.()
        message.resume()
      },
    },
    { highWaterMark: 0 },
  )
}

function bodyOf(message: IncomingMessage, parsed: unknown, headers: Headers): BodyInit | null {
  if (message.method === 'GET' || message.method === 'HEAD') return null
  if (headers.get('content-length') === '0') return null
  const isUnread = !message.readableDidRead && !message.readableEnded
  if (isUnread) return streamOf(message)
  return message.readableDidRead ? rebuildBody(parsed, headers) : null
}

/** Calls the handler with the message as a web Request. */
export async function callWithRequest(
  message: IncomingMessage,
  received: Received,
  handler: (request: Request) => Response | Promise<Response>,
): Promise<Response> {
  const headers = headersOf(message)
  const body = bodyOf(message, received.body, headers)
  const init = { method: message.method, headers, body, duplex: 'half' }
  try {
    return await handler(new Request(urlOf(message, received), init))
  } finally {
    // A browser reads the response only once it has sent all of its body.
    if (body instanceof ReadableStream && !body.locked) body.cancel().catch(() => undefined)
  }
}
