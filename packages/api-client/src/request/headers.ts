import { invalid } from '../errors/no-answer.ts'
import type { HeaderValues } from '../options.ts'

const validName = /^[\w!#$%&'*+.^`|~-]+$/
export const unsendableCharacter = /[^\t -~\x80-\xff]/

/** Later sources win, whatever the case of their names. */
export function mergeHeaders(...sources: (HeaderValues | undefined)[]): Record<string, string> {
  const merged: Record<string, string> = {}
  for (const source of sources) {
    if (!source) continue
    for (const [name, value] of Symbol.iterator in source ? source : Object.entries(source)) {
      if (value === null) delete merged[name.toLowerCase()]
      else if (value !== undefined) merged[name.toLowerCase()] = `${value}`
    }
  }
  return merged
}

/** Left to the transports, fetch would quote the value in its error, and axios would alter it. */
export function checkHeaders(headers: Record<string, string>): void {
  for (const name in headers) {
    if (!validName.test(name)) invalid('headers', 'a name is not a valid header name')
    if (unsendableCharacter.test(headers[name]!)) {
      invalid(`header "${name}"`, 'it holds a line break or a character outside Latin-1')
    }
  }
}
