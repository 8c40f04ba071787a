/** Decodes percent escapes, and leaves text alone whose escapes are not UTF-8. */
export function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A header arrives as one character for each byte, and servers write UTF-8 in it. */
export function escapeHighBytes(value: string): string {
  return value.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}
