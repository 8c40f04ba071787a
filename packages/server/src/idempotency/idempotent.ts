import { sha256 } from '../sha256.ts'
import { Conflict } from '../stores/store.ts'
import { defaultFingerprint } from './fingerprint.ts'
import { isValidKey, keyOf } from './key.ts'
import { settingsOf, type Handler, type IdempotentOptions } from './options.ts'
import { refusals } from './refusals.ts'
import { copyOf, readRequestBody, type RequestBody } from './request-body.ts'
import { runOnce } from './run-once.ts'

/** The context may be left out where the handler takes none. */
type Guarded<Context> = undefined extends Context
  ? (request: Request, context?: Context) => Promise<Response>
  : (request: Request, context: Context) => Promise<Response>

function checkOwner(owner: unknown): string {
  const name = Number.isFinite(owner) ? String(owner) : owner
  if (typeof name === 'string' && name.trim()) return name
  throw new TypeError('owner must return the id of the user. Refuse visitors before this handler.')
}

/**
 * Makes a handler run once for each `Idempotency-Key`: a repeat gets the first response.
 * The key commits in the handler's own transaction, so a crash leaves both or neither.
 */
export function idempotent<Tx, Context = unknown, IsSynchronous extends boolean = boolean>(
  handler: Handler<Tx, Context, NoInfer<IsSynchronous>>,
  options: IdempotentOptions<Tx, Context, IsSynchronous>,
): Guarded<Context> {
  const settings = settingsOf(options)

  async function fingerprintOf(
    request: Request,
    context: Context,
    body: RequestBody,
  ): Promise<string> {
    const text = settings.fingerprint
      ? await settings.fingerprint(copyOf(request, body), context)
      : await defaultFingerprint(request, body)
    if (typeof text !== 'string') throw new TypeError('fingerprint must return a string.')
    return sha256(text)
  }

  async function answer(request: Request, context: Context): Promise<Response> {
    const key = keyOf(request)
    if (key === undefined && settings.required) return refusals.keyRequired()
    if (key !== undefined && !isValidKey(key)) return refusals.badKey()
    const owner = checkOwner(await settings.owner(request, context))

    // Before the store is asked, so that a slow upload holds no connection.
    const body = await readRequestBody(request, settings.maxBodySize)
    if (body instanceof Response) return body

    const keyed = key
      ? { id: { owner, key }, fingerprint: await fingerprintOf(request, context, body) }
      : undefined
    return runOnce(handler, settings, { request, context, body, keyed })
  }

  async function guarded(request: Request, context: Context): Promise<Response> {
    try {
      return await answer(request, context)
    } catch (error) {
      if (error instanceof Conflict) return refusals.inProgress()
      // A reporter that is slow, or fails, must not keep the response from the caller.
      new Promise((resolve) => resolve(settings.onError(error, request, context))).catch(
        console.error,
      )
      return refusals.internalError()
    }
  }

  return guarded as Guarded<Context>
}
