import { mediaTypeOf, multipartForm, urlEncodedForm } from '../media-type.ts'
import { readBytes } from './read-bytes.ts'
import { refusals } from './refusals.ts'

/** A body that has been read, so that a handler can use it without waiting. */
export interface RequestBody {
  bytes: Uint8Array<ArrayBuffer>
  /** The parts of a multipart or URL-encoded form. `undefined` for any other body. */
  form: FormData | undefined
  /** Decodes it as UTF-8. */
  text(): string
  /** `undefined` if it is not JSON, which a schema then refuses like any other wrong input. */
  json(): unknown
}

async function parseForm(bytes: BodyInit, headers: Headers): Promise<FormData | undefined> {
  if (![multipartForm, urlEncodedForm].includes(mediaTypeOf(headers))) return undefined
  return new Response(bytes, { headers }).formData().catch(() => undefined)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Resolves to the body, or to the response that refuses it. */
export async function readRequestBody(
  request: Request,
  limit: number,
): Promise<RequestBody | Response> {
  if (request.bodyUsed) {
    throw new TypeError(
      'The body of the request has been read already. Pass a copy of the request.',
    )
  }
  if (Number(request.headers.get('content-length')) > limit) return refusals.bodyTooLarge(limit)
  let bytes
  try {
    bytes = await readBytes(request.body, limit)
  } catch {
    return refusals.bodyIncomplete()
  }
  if (!bytes) return refusals.bodyTooLarge(limit)

  const text = (): string => new TextDecoder().decode(bytes)
  return {
    bytes,
    form: await parseForm(bytes, request.headers),
    text,
    json: () => parseJson(text()),
  }
}

/** A request like the one that was read, whose body can be read again. */
export function copyOf(request: Request, { bytes }: RequestBody, signal?: AbortSignal): Request {
  const { url, method, headers } = request
  return new Request(url, { method, headers, signal, body: bytes.length ? bytes : null })
}
