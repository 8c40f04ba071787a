import type { KeyRecord } from '../stores/store.ts'
import { readBytes } from './read-bytes.ts'

/** A response that is wholly in memory. */
export type BufferedResponse = Omit<KeyRecord, 'fingerprint'>

/** Refusals that the same request would get again. Any other, such as a 401, may pass later. */
const lastingRefusals = [400, 404, 410, 422]

export const isFailure = ({ status }: BufferedResponse): boolean => status >= 400

export function isStorable(response: BufferedResponse): boolean {
  return !isFailure(response) || lastingRefusals.includes(response.status)
}

export async function buffer(response: Response, limit: number): Promise<BufferedResponse> {
  // Not `instanceof`, as some hosts replace the class. `Response.error()` has the status 0.
  if (!response?.status || typeof response.arrayBuffer !== 'function') {
    throw new TypeError('The handler must return a Response.')
  }
  const { status, headers, body: stream } = response
  const body = await readBytes(stream, limit)
  if (body) return { status, headers: [...headers], body }
  stream?.cancel().catch(() => undefined)
  throw new RangeError(`The body of the response is over maxBodySize (${limit} bytes).`)
}

/** A cookie is for the first response alone: it may be a credential, or out of date by now. */
export function toRecord(response: BufferedResponse, fingerprint: string): KeyRecord {
  const headers = response.headers.filter(([name]) => name !== 'set-cookie')
  return { ...response, headers, fingerprint }
}

export function toResponse({ status, headers, body }: BufferedResponse): Response {
  return new Response(body.length ? body : null, { status, headers })
}

export function replay(record: KeyRecord): Response {
  return toResponse({ ...record, headers: [...record.headers, ['idempotent-replayed', 'true']] })
}
