import type { IncomingMessage, ServerResponse } from 'node:http'
import { callWithRequest } from './call-with-request.ts'

interface ExpressRequest extends IncomingMessage {
  protocol: string
  originalUrl: string
  body?: unknown
}

/** Earlier middleware may have set these too, and both values count. */
const cumulative = ['set-cookie', 'vary']

/** Sends a Response, such as a `problem`, from Express. Its body is read whole first. */
export async function sendResponse(res: ServerResponse, response: Response): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer())
  res.statusCode = response.status
  for (const [name, value] of response.headers) {
    if (cumulative.includes(name)) res.appendHeader(name, value)
    else res.setHeader(name, value)
  }
  res.end(body)
}

/** Turns a handler of web Requests into a route of Express. Its context is Express's `req`. */
export function toExpress<Req extends ExpressRequest>(
  handler: (request: Request, req: Req) => Response | Promise<Response>,
): (req: Req, res: ServerResponse, next: (error: unknown) => void) => void {
  async function handle(req: Req, res: ServerResponse): Promise<void> {
    const { protocol, originalUrl } = req
    // A string is from `express.text()`, and so the body as it was sent, whatever its type.
    const body = typeof req.body === 'string' ? Buffer.from(req.body) : req.body
    const received = { protocol, originalUrl, body }
    await sendResponse(
      res,
      await callWithRequest(req, received, (request) => handler(request, req)),
    )
  }
  return (req, res, next) => void handle(req, res).catch(next)
}
