import { ApiError } from '../errors/api-error.ts'
import type { ApiResponse } from '../exchange.ts'
import type { ResponseType } from '../options.ts'

export type Head = Omit<ApiResponse, 'data'>
export type Bytes = Uint8Array<ArrayBuffer>

const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true })

export function invalidResponse(head: Head, reason: string): ApiError {
  return new ApiError('invalid-response', `The answer ${reason}.`, {
    code: 'INVALID_RESPONSE',
    response: { data: undefined, ...head },
  })
}

/** A byte-order mark wins over the declared charset. Nothing for bytes that do not fit. */
function toText(bytes: Bytes, contentType: string, fatal: boolean): string | undefined {
  const { 0: first, 1: second } = bytes
  let charset = /charset="?([\w-]+)/.exec(contentType)?.[1]
  if (first === 0xef && second === 0xbb) charset = undefined
  if (first === 0xff && second === 0xfe) charset = 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && charset === 'utf-16'))
    charset = 'utf-16be'
  try {
    const isUsual = fatal && (!charset || charset === 'utf-8')
    return (isUsual ? utf8 : new TextDecoder(charset, { fatal })).decode(bytes)
  } catch (error) {
    // A RangeError is a charset that nobody knows, such as `binary`.
    if (error instanceof RangeError) return toText(bytes, '', fatal)
  }
}

/** An error body goes by its own Content-Type, and is never refused: its status matters more. */
export function decode(head: Head, bytes: Bytes, wanted?: ResponseType): unknown {
  const failed = head.status >= 400
  const declared = head.headers.get('content-type') ?? ''
  const type = declared.toLowerCase()
  const blob = (): Blob => new Blob([bytes], { type: declared })
  if (failed) wanted = undefined
  if (wanted === 'blob') return blob()
  if (wanted === 'arrayBuffer') return bytes.slice().buffer
  if (wanted === 'text') return toText(bytes, type, false)
  if (!bytes.length) return

  const isJson = wanted === 'json' || /^[^;]*[/+]json\s*(;|$)/.test(type)
  if (!isJson && !/^($|text\/|application\/([^;]*\+)?xml)/.test(type)) return blob()
  const text = toText(bytes, type, !failed)
  if (text === undefined) {
    if (!type && !isJson) return blob()
    throw invalidResponse(head, 'is not valid text in its charset')
  }

  const isPage = /^(text\/html|application\/xhtml)/.test(type)
  if (isJson || ((failed || !isPage) && /^\s*[[{]/.test(text))) {
    try {
      return text.trim() ? JSON.parse(text) : undefined
    } catch {
      // The parser's error quotes the body, so it is not passed on.
    }
  }
  if (failed) return text
  if (isPage || /^\s*<(!doctype )?html/i.test(text))
    throw invalidResponse(head, 'is an HTML page, not data')
  if (isJson) throw invalidResponse(head, 'is broken or cut-off JSON')
  return text
}
