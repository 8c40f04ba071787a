import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'

function checkLimit(name: string, value: unknown): void {
  if (value != null && value !== false && !(typeof value === 'number' && value > 0)) {
    invalid(name, 'it must be a number above 0')
  }
}

function checkChoice(name: string, value: string | undefined, allowed: string): void {
  if (value && !allowed.split(', ').includes(value)) invalid(name, `it must be one of ${allowed}`)
}

export function checkOptions(request: ApiRequest): void {
  checkLimit('timeout', request.timeout)
  checkLimit('firstByteTimeout', request.firstByteTimeout)
  checkLimit('deadline', request.deadline)
  checkLimit('maxResponseSize', request.maxResponseSize)
  checkChoice('responseType', request.responseType, 'json, text, blob, arrayBuffer, stream')
  checkChoice('arrayFormat', request.arrayFormat, 'repeat, brackets, comma')
  checkChoice('credentials', request.credentials, 'omit, same-origin, include')
  if (!/^[A-Z-]+$/.test(request.method)) invalid('method', 'it is not an HTTP method')
  if (request.signal && !request.signal.addEventListener)
    invalid('signal', 'it must be an AbortSignal')
}
