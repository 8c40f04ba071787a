import type { Fields } from '../values/copy.ts'

/** What a page may show of a failure. A request, response, cause or stack may hold a secret. */
const textsAndNumbers = [
  'name',
  'kind',
  'status',
  'code',
  'retryAfter',
  'correlationId',
  'outcomeUnknown',
]

/** The part of an error that may go into HTML, as plain data. */
export function toPublicFields(thrown: unknown): Fields {
  const error = Object(thrown) as Fields
  const message = typeof thrown === 'string' ? thrown : error.message
  const fields: Fields = {
    message: typeof message === 'string' ? withoutUrlSecrets(message) : 'Loading failed.',
  }
  for (const name of textsAndNumbers) {
    if (['string', 'number', 'boolean'].includes(typeof error[name])) fields[name] = error[name]
  }
  if (error.fieldErrors) fields.fieldErrors = toMessagesByField(error.fieldErrors)
  return fields
}

export function fromPublicFields({ message, ...fields }: Fields): Error {
  return Object.assign(new Error(String(message)), fields)
}

/** The server could not reach the API, which the browser may well do a moment later. */
export function isOutage(error: unknown): boolean {
  const { kind, status, outcomeUnknown } = error as Fields
  const hadNoAnswer = ['network', 'timeout', 'unavailable'].includes(kind as string)
  return !outcomeUnknown && (hadNoAnswer || [502, 503, 504].includes(status as number))
}

function toMessagesByField(fieldErrors: object): Fields {
  const entries = Object.entries(fieldErrors).filter(([field]) => field !== '__proto__')
  return Object.fromEntries(
    entries.map(([field, messages]) => [
      field,
      [messages].flat().filter((message) => typeof message === 'string'),
    ]),
  )
}

/** Many clients quote the address, with its password and query. */
function withoutUrlSecrets(message: string): string {
  return message.replace(/:\/\/[^\s/@]+@/g, '://').replace(/\?[^\s"'=]*=[^\s"']*/g, '')
}
