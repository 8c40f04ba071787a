/** Pasted into a terminal, these act as keys do: they cancel, erase or reorder the line. */
const unsafe = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u

function escapeBytes(character: string): string {
  const bytes = [...new TextEncoder().encode(character)]
  return bytes.map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
}

/** One argument for a POSIX shell, in which nothing between single quotes is special. */
export function quote(text: string): string {
  if (!unsafe.test(text)) return `'${text.replaceAll("'", `'\\''`)}'`
  // A quote goes as its byte too, so that the argument stays whole in a shell that lacks $'…'.
  const needsEscape = (character: string): boolean =>
    unsafe.test(character) || `'\\`.includes(character)
  return `$'${[...text].map((one) => (needsEscape(one) ? escapeBytes(one) : one)).join('')}'`
}
