import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'

const responseTypes = ['json', 'text', 'blob', 'arrayBuffer', 'stream']
const arrayFormats = ['repeat', 'brackets', 'comma']
const credentialModes = ['omit', 'same-origin', 'include']
const bigIntegerForms = ['string', 'bigint']
const redirectModes = ['follow', 'manual', 'error']
const booleans = [true, false]

export function checkLimit(name: string, value: unknown): void {
  if (value == null || value === false) return
  if (typeof value !== 'number' || !(value > 0)) invalid(name, 'it must be a number above 0')
}

function checkChoice(name: string, value: unknown, allowed: unknown[]): void {
  if (value && !allowed.includes(value)) invalid(name, `it must be one of ${allowed.join(', ')}`)
}

export function checkOptions(request: ApiRequest): void {
  checkLimit('timeout', request.timeout)
  checkLimit('firstByteTimeout', request.firstByteTimeout)
  checkLimit('idleTimeout', request.idleTimeout)
  checkLimit('deadline', request.deadline)
  checkLimit('maxResponseSize', request.maxResponseSize)
  checkChoice('responseType', request.responseType, responseTypes)
  checkChoice('arrayFormat', request.arrayFormat, arrayFormats)
  checkChoice('credentials', request.credentials, credentialModes)
  checkChoice('bigIntegers', request.bigIntegers, bigIntegerForms)
  checkChoice('idempotent', request.idempotent, booleans)
  checkChoice('fetchOptions.redirect', request.fetchOptions?.redirect, redirectModes)
  if (!/^[A-Z-]+$/.test(request.method)) invalid('method', 'it is not an HTTP method')
  if (request.signal && !request.signal.addEventListener) {
    invalid('signal', 'it must be an AbortSignal')
  }
}
