import { firstText, isObject, isString, type Json } from '../shape.ts'
import type { Problem } from './api-error.ts'
import { collectMessages } from './field-errors.ts'

export interface ErrorBody {
  message?: string
  code?: string
  fieldErrors?: Record<string, string[]>
}

/** `invalid_grant` and `NOT_FOUND` are codes, and `Unauthorized` is a phrase. */
const codeLike = /^([a-z][a-z\d_.]*|[A-Z][A-Z\d_]*)$/

const list = (value: unknown): Json[] => (Array.isArray(value) ? (value as Json[]) : [])

/** Reads an error body by its shape, whichever framework wrote it. */
export function readErrorBody(data: unknown, status: number): ErrorBody {
  if (!isObject(data)) {
    // One short line of plain text is a message. A page or a stack trace is not.
    return { message: isString(data) ? /^[^<{\n]{1,200}$/.exec(data.trim())?.[0] : undefined }
  }
  const body = isObject(data.error) ? data.error : data
  const { error, detail } = body
  const errors = body.errors ?? body.fieldErrors ?? body['invalid-params'] ?? body.issues
  const stated = firstText(detail, body.message, body.error_description, body.title)
  const isFieldTree = !stated && !error && !errors && !detail && (status === 400 || status === 422)

  const messages = collectMessages(
    [
      errors,
      list(detail),
      list(body.details).flatMap((item) => item?.fieldViolations ?? (item?.message ? item : [])),
      body.param ? [body] : [],
      isFieldTree ? body : list(body.message),
    ],
    isFieldTree,
  )
  const general = messages.get('')?.[0]
  messages.delete('')

  const ownNumber = typeof body.code === 'number' && body.code !== status && `${body.code}`
  const named = [body !== data && body.status, error].find(
    (word) => isString(word) && codeLike.test(word),
  )
  return {
    message: firstText(stated, general, error),
    code: firstText(body.code, named, !stated && list(body.errors)[0]?.code, ownNumber),
    fieldErrors: Object.fromEntries(messages),
  }
}

/** RFC 9457 has a reader ignore a member of the wrong type. */
export function readProblem(data: unknown, contentType: string | null): Problem | undefined {
  if (!isObject(data)) return
  if (
    !/problem\+json/i.test(`${contentType}`) &&
    !(isString(data.title) && (data.type || data.status))
  )
    return
  const problem = { ...data }
  for (const key of ['type', 'title', 'status', 'detail', 'instance']) {
    if (typeof problem[key] !== (key === 'status' ? 'number' : 'string')) delete problem[key]
  }
  return { type: 'about:blank', ...problem }
}
