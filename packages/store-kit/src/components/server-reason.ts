/** What `@seawall/api-client` says where the answer gave no reason. */
const noReason = /^The request failed with status \d+\.$/

/**
 * What the server said of a failure. Only an error with a `kind` is trusted: another client's
 * message is written for developers, and may quote the URL.
 */
export function serverReason(error: unknown): string | undefined {
  const { kind, status, message, fieldErrors } = Object(error) as Record<string, unknown>
  if (typeof kind !== 'string' || !(Number(status) >= 400)) return
  if (typeof message === 'string' && !noReason.test(message)) return message
  const messages = Object.values(Object(fieldErrors) as Record<string, string[]>).flat()
  return messages.join(' ') || undefined
}
