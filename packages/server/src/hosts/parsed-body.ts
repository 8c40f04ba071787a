import { mediaTypeOf, multipartForm, urlEncodedForm } from '../media-type.ts'

/** A list of plain values repeats its name. Whatever is nested gets brackets. */
function fieldsOf(value: unknown, name: string): string[][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value)]]
  return Object.entries(value).flatMap(([key, item]) => {
    if (Array.isArray(value) && typeof item !== 'object') return fieldsOf(item, name)
    return fieldsOf(item, name ? `${name}[${key}]` : key)
  })
}

/** Encodes again what a host's parser has made of a body, and corrects the headers to match. */
export function rebuildBody(parsed: unknown, headers: Headers): BodyInit {
  const type = mediaTypeOf(headers)
  headers.delete('content-length')
  headers.delete('content-encoding')
  if (parsed instanceof Uint8Array) return parsed as Uint8Array<ArrayBuffer>

  // The files would be missing, and two different uploads would pass for the same.
  if (type === multipartForm || parsed === undefined) {
    throw new TypeError(
      'The body has been read and cannot be rebuilt. Leave it unparsed on this route.',
    )
  }
  // It is UTF-8 from here on, whatever charset it came in.
  if (type) headers.set('content-type', type)
  if (typeof parsed === 'string' && !type.endsWith('json')) return parsed
  if (type === urlEncodedForm) return new URLSearchParams(fieldsOf(parsed, '')).toString()
  return JSON.stringify(parsed)
}
