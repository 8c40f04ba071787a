/** The members of RFC 9457, and any of your own. */
export interface ProblemDetails {
  /** For people. The client shows it as `ApiError.message`. */
  detail?: string
  /** For programs. The client reads it as `ApiError.code`. */
  code?: string
  type?: string
  title?: string
  instance?: string
  [member: string]: unknown
}

/** An error response as RFC 9457 problem details. */
export function problem(
  status: number,
  details: ProblemDetails = {},
  headers?: HeadersInit,
): Response {
  const all = new Headers(headers)
  all.set('content-type', 'application/problem+json')
  if (!all.has('cache-control')) all.set('cache-control', 'no-store')
  return new Response(JSON.stringify({ ...details, status }), { status, headers: all })
}
