import { readFileSync } from 'node:fs'

export interface Example {
  code: string
  /** Of the opening fence. */
  line: number
}

/** The TypeScript blocks of a Markdown file. */
export function examplesIn(file: string): Example[] {
  const text = readFileSync(file, 'utf8')
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => ({
    code: code!,
    line: text.slice(0, index).split('\n').length,
  }))
}
