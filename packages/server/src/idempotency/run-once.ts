import type { OwnedKey, Transaction } from '../stores/store.ts'
import { untilAborted } from '../until-aborted.ts'
import { callSynchronously } from './call-synchronously.ts'
import type { Handler, Settings } from './options.ts'
import { refusals } from './refusals.ts'
import { copyOf, type RequestBody } from './request-body.ts'
import {
  buffer,
  isFailure,
  isStorable,
  replay,
  toRecord,
  toResponse,
  type BufferedResponse,
} from './responses.ts'

/** A request that has been read and checked. */
export interface Call<Context> {
  request: Request
  context: Context
  body: RequestBody
  /** `undefined` for a request without a key. */
  keyed: { id: OwnedKey; fingerprint: string } | undefined
}

/** Replays the key's response, or runs the handler and commits its writes together with the key. */
export async function runOnce<Tx, Context>(
  handler: Handler<Tx, Context>,
  { store, maxBodySize, timeout, ttl }: Settings<Tx, Context>,
  { request, context, body, keyed }: Call<Context>,
): Promise<Response> {
  const controller = new AbortController()
  const { signal } = controller

  async function respond(tx: Tx): Promise<BufferedResponse> {
    const copy = copyOf(request, body, signal)
    const write = { tx, context, body, key: keyed?.id.key, signal }
    const response = store.isSynchronous
      ? callSynchronously(handler, copy, write)
      : await handler(copy, write)
    return buffer(response, maxBodySize)
  }

  async function work(transaction: Transaction<Tx>): Promise<Response> {
    const { record, tx } = transaction
    if (record) {
      return record.fingerprint === keyed?.fingerprint ? replay(record) : refusals.keyReused()
    }
    const response = await untilAborted(respond(tx), signal)
    if (isFailure(response)) await transaction.undoWrites()
    if (keyed && isStorable(response)) {
      await transaction.save(toRecord(response, keyed.fingerprint), ttl)
    }
    return toResponse(response)
  }

  const timer = setTimeout(() => {
    const message = `The request took longer than its timeout of ${timeout} ms.`
    controller.abort(new DOMException(message, 'TimeoutError'))
  }, timeout)
  try {
    return await store.transaction({ id: keyed?.id, timeout, signal }, work)
  } finally {
    clearTimeout(timer)
  }
}
