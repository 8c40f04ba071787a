/** The client errors that can pass: a token is renewed, a request finishes, a limit resets. */
const passingStatuses = [401, 408, 409, 423, 425, 429]

/** Whether the receiver has turned this very item down. Judged by shape, so any client's errors fit. */
export function isRefusal(error: unknown): boolean {
  const {
    kind,
    response,
    status = response?.status ?? 0,
  } = Object(error) as {
    kind?: string
    status?: number
    response?: { status?: number }
  }
  if (kind === 'rate-limited') return false
  return (
    kind === 'validation' || (status >= 400 && status < 500 && !passingStatuses.includes(status))
  )
}
