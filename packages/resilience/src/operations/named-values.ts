/** A quoted text, which may lack its end because the line was cut. */
const quoted = /"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?/y
/** The same inside a JSON string, where each quote has a backslash. */
const escapedQuoted = /\\"(?:\\\\(?:\\[^]|[^\\])|\\[^"\\]|[^\\])*(?:\\")?/y
const bare = /[^\s&;,}]+/y

function lengthAt(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.exec(text)?.[0].length ?? 0
}

/** A list or an object, up to the bracket that closes it. */
function bracketedLengthAt(text: string, start: number): number {
  if (!'[{'.includes(text[start] ?? ' ')) return 0
  let end = start
  for (let depth = 0; end < text.length && (depth > 0 || end === start);) {
    if ('[{'.includes(text[end]!)) depth++
    if (']}'.includes(text[end]!)) depth--
    end += lengthAt(escapedQuoted, text, end) || lengthAt(quoted, text, end) || 1
  }
  return end - start
}

/** Hides the value of each `name=value` or `"name": value` that has a secret name. */
export function hideNamedValues(
  text: string,
  isSecret: (name: string) => boolean,
  hidden: string,
): string {
  let result = ''
  let done = 0
  // Only names are matched, so that a pair inside a harmless value (a URL's query) is found too.
  for (const { 0: lead, 1: name, index } of text.matchAll(/([\w-]{1,64})(?:=|\\?["']?: ?)/g)) {
    const start = index + lead.length
    if (start < done || !isSecret(name!)) continue
    const length =
      lengthAt(quoted, text, start) ||
      lengthAt(escapedQuoted, text, start) ||
      Math.max(bracketedLengthAt(text, start), lengthAt(bare, text, start))
    if (!length) continue
    result += text.slice(done, start) + hidden
    done = start + length
  }
  return result + text.slice(done)
}
