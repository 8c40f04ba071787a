import { parseJson } from '../big-integers.ts'
import { ApiError } from '../errors/api-error.ts'
import type { ApiResponse, CallOptions } from '../exchange.ts'
import type { Bytes } from '../source.ts'
import { toText } from './text.ts'

export type Head = Omit<ApiResponse, 'data'>

type Reading = Pick<CallOptions, 'responseType' | 'bigIntegers'>

/** What a Content-Type claims. PHP and Express say `html` of anything that they are not told about. */
type Label = 'json' | 'html' | 'text' | 'none' | 'binary'

const jsonType = /^[^;]*[/+]json\s*(;|$)/i
const opensLikeJson = /^\s*[[{]/
const opensLikeJsonData = /^\s*(\{\s*"|\[\s*["[{\d])/
const opensLikeAPage = /^\s*<(!doctype )?html/i
const tag = /<[a-z!?/][^<>]*>/i

export function invalidResponse(
  answer: Head & { data?: unknown },
  reason: string,
  cause?: unknown,
): ApiError {
  return new ApiError('invalid-response', `The answer ${reason}.`, {
    code: 'INVALID_RESPONSE',
    response: { data: undefined, ...answer },
    cause,
  })
}

export function labelOf(contentType: string): Label {
  if (jsonType.test(contentType)) return 'json'
  const type = contentType.split(';')[0]!.trim().toLowerCase()
  if (type === 'text/html' || type === 'application/xhtml+xml') return 'html'
  const isXml = type.startsWith('application/') && (type.includes('/xml') || type.includes('+xml'))
  if (type.startsWith('text/') || isXml) return 'text'
  return type ? 'binary' : 'none'
}

/** Text that is not JSON is a result, unless it is a page or was meant to be JSON. */
function checkText(head: Head, text: string, label: Label): string {
  if (opensLikeAPage.test(text) || (label === 'html' && tag.test(text))) {
    throw invalidResponse({ ...head, data: text }, 'is an HTML page, not data')
  }
  if (label === 'json' || (label === 'html' && opensLikeJsonData.test(text))) {
    throw invalidResponse({ ...head, data: text }, 'is broken or cut-off JSON')
  }
  return text
}

function decodeText(head: Head, text: string, label: Label, { bigIntegers }: Reading): unknown {
  const failed = head.status >= 400
  if (label === 'json' || (label === 'html' && !failed) || opensLikeJson.test(text)) {
    try {
      return text.trim() ? parseJson(text, bigIntegers) : undefined
    } catch {
      // The parser's error quotes the body, so it is not passed on.
    }
  }
  return failed ? text : checkText(head, text, label)
}

/** An error body goes by its own Content-Type, and is never refused: its status matters more. */
export function decode(head: Head, bytes: Bytes, reading: Reading): unknown {
  const failed = head.status >= 400
  const wanted = failed ? undefined : reading.responseType
  const type = head.headers.get('content-type')?.toLowerCase() ?? ''
  if (wanted === 'blob') return new Blob([bytes], { type })
  if (wanted === 'arrayBuffer') return bytes.slice().buffer
  if (wanted === 'text') return toText(bytes, type, false)
  if (!bytes.length) return

  const label = wanted === 'json' ? 'json' : labelOf(type)
  const text = label === 'binary' ? undefined : toText(bytes, type, !failed)
  if (text !== undefined) return decodeText(head, text, label, reading)
  if (label === 'binary' || label === 'none') return new Blob([bytes], { type })
  throw invalidResponse(head, 'is not valid text in its charset')
}
