import { isString } from '../shape.ts'

const crlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n')
const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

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
