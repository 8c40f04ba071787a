import type { Handler, Write } from './options.ts'

const mustBeSynchronous = (): Error =>
  new TypeError('With sqliteStore, the handler must be synchronous. Read the body from `body`.')

/** Calls a handler that may not wait, and throws if it does. */
export function callSynchronously<Tx, Context>(
  handler: Handler<Tx, Context>,
  request: Request,
  write: Write<Tx, Context>,
): Response {
  // Never started, as what it wrote after an `await` would be outside the transaction.
  if (handler.constructor.name === 'AsyncFunction') throw mustBeSynchronous()
  const response = handler(request, write)
  if (!(response instanceof Promise)) return response
  response.catch(() => undefined)
  throw mustBeSynchronous()
}
