import { sha256 } from '../sha256.ts'
import type { RequestBody } from './request-body.ts'

async function describePart([name, value]: [string, FormDataEntryValue]): Promise<string[]> {
  if (typeof value === 'string') return [name, value]
  return [name, value.name, value.type, sha256(new Uint8Array(await value.arrayBuffer()))]
}

/**
 * The host is left out, as a repeat may reach another one. A form counts by its parts, as each
 * attempt has a new boundary. Stored fingerprints rest on this text, so it must not change.
 */
export async function defaultFingerprint(request: Request, body: RequestBody): Promise<string> {
  const { pathname, search } = new URL(request.url)
  const content = body.form
    ? await Promise.all([...body.form].map(describePart))
    : sha256(body.bytes)
  return JSON.stringify([request.method, pathname + search, content])
}
