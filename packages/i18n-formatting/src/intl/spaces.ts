/** Runtimes differ in which kind of space they put in a date, which would fail hydration. */
export function withPlainSpaces(text: string): string {
  return text.replace(/\s/g, ' ')
}
