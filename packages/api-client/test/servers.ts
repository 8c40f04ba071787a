import { readBody, serve } from '@seawall/test-support/node'
import { onTestFinished } from 'vitest'

/** A loopback server for one test, which keeps what it receives. */
export async function listen(handler) {
  const received = []
  const server = await serve(async (request, response) => {
    const { method, url, headers, rawHeaders } = request
    const body = (await readBody(request)).toString('latin1')
    received.push({ method, url, headers, rawHeaders, body })
    handler(request, response, received.length)
  })
  onTestFinished(server.close)
  return { url: server.url, received }
}

export const redirectTo =
  (location, status = 302) =>
  (_, response) =>
    response.writeHead(status, { location }).end()

/** Writes `count` pieces, `gap` milliseconds apart. */
export function trickle(response, count, gap, piece = 'x') {
  let left = count
  const timer = setInterval(() => (left-- ? response.write(piece) : response.end()), gap)
  response.on('close', () => clearInterval(timer))
}
