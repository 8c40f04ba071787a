import { invalid } from '../errors/no-answer.ts'
import type { ArrayFormat } from '../options.ts'
import { isBlob, isBytes, isObject, isString } from '../shape.ts'
import { toFields } from './fields.ts'

const crlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n')
const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

function toPart(value: unknown, name: string): string | Blob {
  if (isBlob(value)) return value
  if (isBytes(value)) return new Blob([value])
  if (isObject(value) || typeof value === 'function' || typeof value === 'symbol') {
    invalid(`body field "${name}"`, 'a form holds only text and files')
  }
  return String(value)
}

/** Names fields as a query does. Several files always repeat their name. */
export function toFormData(data: object, format: ArrayFormat | undefined): FormData {
  const form = new FormData()
  for (const { name, values } of toFields(data, format, 'body')) {
    const parts = values.map((value) => toPart(value, name))
    if (format === 'comma' && parts.every(isString)) form.append(name, parts.join())
    else for (const part of parts) form.append(name, part)
  }
  return form
}

/**
 * A transport would pick a new boundary for each attempt. A Blob keeps the same bytes, knows its
 * size, and only refers to the files, so none is read into memory.
 */
export function encodeMultipart(form: FormData): Blob {
  const boundary = `seawall${crypto.getRandomValues(new Uint32Array(4)).join('')}`
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(crlf(name))}`
    if (isString(value)) return `${head}\r\n\r\n${crlf(value)}\r\n`
    const type = value.type || 'application/octet-stream'
    return [
      `${head}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`,
      value,
      '\r\n',
    ]
  })
  return new Blob([...parts, `--${boundary}--\r\n`], {
    type: `multipart/form-data; boundary=${boundary}`,
  })
}
