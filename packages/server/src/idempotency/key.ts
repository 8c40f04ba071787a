export const maxKeyLength = 255

/** The IETF draft sends a key as a quoted string, and most clients send it bare. */
export function keyOf({ headers }: Request): string | undefined {
  const value = headers.get('idempotency-key') ?? undefined
  const quoted = value && /^"(.*)"$/s.exec(value)
  return quoted ? quoted[1]!.replace(/\\(["\\])/g, '$1') : value
}

export function isValidKey(key: string): boolean {
  return key.length > 0 && key.length <= maxKeyLength
}
