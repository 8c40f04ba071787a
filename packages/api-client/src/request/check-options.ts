import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'

const limits = ['timeout', 'firstByteTimeout', 'deadline', 'maxResponseSize'] as const

const choices = [
  ['responseType', ['json', 'text', 'blob', 'arrayBuffer', 'stream']],
  ['arrayFormat', ['repeat', 'brackets', 'comma']],
  ['credentials', ['omit', 'same-origin', 'include']],
] as const

export function checkOptions(request: ApiRequest): void {
  for (const name of limits) {
    const value = request[name] ?? false
    if (value !== false && !(typeof value === 'number' && value > 0)) {
      invalid(name, 'it must be a number above 0')
    }
  }
  for (const [name, allowed] of choices) {
    const value = request[name]
    if (value && !allowed.includes(value as never))
      invalid(name, `it must be one of ${allowed.join(', ')}`)
  }
  if (!/^[A-Z-]+$/.test(request.method)) invalid('method', 'it is not an HTTP method')
  if (request.signal && !request.signal.addEventListener)
    invalid('signal', 'it must be an AbortSignal')
}
