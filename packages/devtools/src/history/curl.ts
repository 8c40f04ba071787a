import type { ApiRequest } from '@seawall/api-client'
import { maskBody, maskField, maskHeader, maskPairs, maskUrl } from './mask.ts'
import { quote } from './shell.ts'

type Field = [name: string, value: string | Blob]

function fieldsOf(value: unknown, name = ''): Field[] {
  if (value == null) return []
  if (value instanceof FormData) return [...value]
  if (value instanceof Blob) return [[name, value]]
  if (value instanceof Date) return [[name, value.toISOString()]]
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, name))
  if (typeof value !== 'object') return [[name, `${value as string}`]]
  return Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, name ? `${name}[${key}]` : key),
  )
}

function formArgument([name, value]: Field): string {
  if (typeof value === 'string') return `--form-string ${quote(maskField(name, value).join('='))}`
  // The file's name is left out, because curl would give the characters in it a meaning.
  return `--form ${quote(`${name.replace(/[=;"]/g, '_')}=@file`)}`
}

const hasType = ({ headers }: ApiRequest, type: string): boolean =>
  !!headers['content-type']?.toLowerCase().startsWith(type)

function dataArguments(sent: ApiRequest): string[] {
  const { body } = sent
  if (body == null) return []
  if (typeof body !== 'string') return ['--data-binary @file']
  const mask = hasType(sent, 'application/x-www-form-urlencoded') ? maskPairs : maskBody
  return [`--data-raw ${quote(mask(body))}`]
}

/** Whether the body is a multipart form that was given as fields, and not as its bytes. */
function isForm(sent: ApiRequest, given: unknown): boolean {
  // An attached axios instance encodes it later.
  if (given instanceof FormData) return true
  const isBytes = sent.body === given || given instanceof ArrayBuffer || ArrayBuffer.isView(given)
  return !isBytes && hasType(sent, 'multipart/form-data')
}

/**
 * A request as a command, with credentials and personal data masked. `sent` is what the transport
 * got, and `given` is the body before it was encoded, in which a form still has its fields.
 */
export function toCurl(sent: ApiRequest, given: unknown): string {
  const hasFields = isForm(sent, given)
  const headers = Object.entries(sent.headers)
    // curl makes its own boundary.
    .filter(([name]) => name !== 'content-type' || !hasFields)
    .map(([name, value]) => `--header ${quote(`${name}: ${maskHeader(name, value)}`)}`)
  const body = hasFields ? fieldsOf(given).map(formArgument) : dataArguments(sent)
  const verb = sent.method === 'HEAD' ? '--head' : `--request ${quote(sent.method)}`
  const first = `curl --globoff ${verb} ${quote(maskUrl(sent.url, sent.path))}`
  return [first, ...headers, ...body].join(' \\\n  ')
}
