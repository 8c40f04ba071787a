import { firstText, isObject, isString, type Json } from '../shape.ts'
import type { Problem } from './api-error.ts'
import { hasOnlyLists, hasOnlyMessages, isTextList } from './bare-fields.ts'
import { collectMessages } from './field-errors.ts'

export interface ErrorBody {
  message?: string
  code?: string
  fieldErrors?: Record<string, string[]>
}

/** `invalid_grant` and `NOT_FOUND` are codes, and `Unauthorized` is a phrase. */
const codeLike = /^([a-z][a-z\d_.]*|[A-Z][A-Z\d_]*)$/

const list = (value: unknown): Json[] => (Array.isArray(value) ? (value as Json[]) : [])

/** One short line of plain text is a message. A page or a stack trace is not. */
function plainMessage(data: unknown): string | undefined {
  return isString(data) ? /^[^<{\n]{1,200}$/.exec(data.trim())?.[0] : undefined
}

function statedMessage(body: Json): string | undefined {
  return firstText(
    body.detail,
    body.message,
    body.Message,
    body.error_description,
    body.errorMessage,
    body.error_message,
    body.msg,
    body.title,
  )
}

function listedErrors(body: Json): unknown {
  const modelState = body.ModelState ?? body.modelState
  return body.errors ?? body.fieldErrors ?? body['invalid-params'] ?? body.issues ?? modelState
}

/** Google lists a message, or the violations of fields, in each of its `details`. */
function googleDetails(body: Json): unknown[] {
  return list(body.details).flatMap((item) => item?.fieldViolations ?? (item?.message ? item : []))
}

function readCode(body: Json, isWrapped: boolean, status: number): string | undefined {
  const words = [isWrapped && body.status, body.error]
  const named = words.find((word) => isString(word) && codeLike.test(word))
  const ofFirstError = !statedMessage(body) && list(body.errors)[0]?.code
  const ownNumber = typeof body.code === 'number' && body.code !== status && `${body.code}`
  // Spring's `code` is the name of one field's constraint, such as `Min`.
  const isSpring = !!list(body.errors)[0]?.defaultMessage
  return firstText(body.code, named, !isSpring && ofFirstError, ownNumber)
}

/** Whether a body has no envelope around its fields. Beside other messages, `title` is a field. */
function isBare(body: Json): boolean {
  if (listedErrors(body) || body.error || (body.detail && !isTextList(body.detail))) return false
  if (statedMessage({ ...body, title: undefined })) return false
  return !firstText(body.title) || (Object.keys(body).length > 1 && hasOnlyMessages(body))
}

function readMessages(body: Json, isInvalid: boolean): Map<string, string[]> {
  if (isInvalid && hasOnlyLists(body)) return collectMessages([body], true)
  const isFieldTree = isInvalid && isBare(body)
  return collectMessages(
    [
      listedErrors(body),
      list(body.detail),
      googleDetails(body),
      isString(body.param) ? [body] : [],
      isFieldTree ? body : list(body.message),
    ],
    isFieldTree && !hasOnlyMessages(body),
  )
}

/** Reads an error body by its shape, whichever framework wrote it. */
export function readErrorBody(data: unknown, status: number): ErrorBody {
  if (!isObject(data)) return { message: plainMessage(data) }
  const isInvalid = status === 400 || status === 422
  const body = isObject(data.error) && !(isInvalid && hasOnlyLists(data)) ? data.error : data
  const messages = readMessages(body, isInvalid)
  const general = messages.get('')?.[0]
  messages.delete('')
  return {
    message: firstText(statedMessage(body), general, body.error),
    code: readCode(body, body !== data, status),
    fieldErrors: Object.fromEntries(messages),
  }
}

/** RFC 9457 has a reader ignore a member of the wrong type. */
export function readProblem(data: unknown, contentType: string | null): Problem | undefined {
  if (!isObject(data)) return
  const isLabelled = /problem\+json/i.test(contentType ?? '')
  const looksLikeOne = isString(data.title) && (data.type || data.status)
  if (!isLabelled && !looksLikeOne) return
  const problem = { ...data }
  for (const key of ['type', 'title', 'status', 'detail', 'instance']) {
    if (typeof problem[key] !== (key === 'status' ? 'number' : 'string')) delete problem[key]
  }
  return { type: 'about:blank', ...problem }
}
