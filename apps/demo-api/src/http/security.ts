import type { FastifyRequest } from 'fastify'
import { headerNames } from '../contract/index.ts'
import { isSame } from '../crypto.ts'
import { Refusal } from './problem.ts'
import { header } from './visit.ts'

const policy = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
]

export const securityHeaders = {
  'content-security-policy': policy.join('; '),
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
}

export function isWrite({ method }: FastifyRequest): boolean {
  return method !== 'GET' && method !== 'HEAD'
}

/** No other origin may write, or get a preflight through. No CORS header is ever sent. */
export function checkOrigin(request: FastifyRequest): void {
  const { origin, host } = request.headers
  if (!isWrite(request) || origin === undefined || URL.parse(origin)?.host === host) return
  throw new Refusal(403, 'FOREIGN_ORIGIN', 'This request came from another site.')
}

export function checkCsrf(
  request: FastifyRequest,
  given = header(request, headerNames.csrf),
): void {
  if (typeof given === 'string' && isSame(given, request.csrfToken)) return
  throw new Refusal(403, 'CSRF_FAILED', 'The security token is missing or old. Reload the page.')
}
