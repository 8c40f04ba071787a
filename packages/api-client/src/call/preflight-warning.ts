import { pageUrl } from '../environment.ts'
import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest } from '../exchange.ts'

/** A browser sends these across origins without asking. */
const simpleMethods = ['GET', 'HEAD', 'POST']
const simpleHeaders = ['accept', 'accept-language', 'content-language']
const simpleTypes = ['text/plain', 'multipart/form-data', 'application/x-www-form-urlencoded']

function needsPermission([name, value]: [string, string]): boolean {
  if (name === 'content-type') return !simpleTypes.some((type) => value.startsWith(type))
  return !simpleHeaders.includes(name)
}

/** For development. A browser tells a script nothing of a refused preflight, so it looks like a dead server. */
export function warnOfPreflight(
  error: ApiError,
  { method, url }: ApiRequest,
  headers: Record<string, string>,
): void {
  const page = pageUrl()
  const { origin } = new URL(url)
  if (error.kind !== 'network' || !page || new URL(page).origin === origin) return
  const names = Object.entries(headers)
    .filter(needsPermission)
    .map(([name]) => name)
  const needs = [
    names.length > 0 && `${names.join(', ')} in Access-Control-Allow-Headers`,
    !simpleMethods.includes(method) && `${method} in Access-Control-Allow-Methods`,
  ].filter(Boolean)
  if (needs.length === 0) return
  console.warn(
    `[seawall] A ${method} to ${origin} got no answer. If that server is up, its CORS preflight must allow ${needs.join(', and ')}.`,
  )
}
