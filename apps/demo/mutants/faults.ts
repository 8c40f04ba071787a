import { globSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export const root = join(import.meta.dirname, '../../..')
const rulesFolder = join(root, 'apps/demo/rules')

interface Edit {
  /** From the repository's root. */
  file: string
  find: string
  replace: string
}

/** One mistake that somebody could make, and that its rule must notice. */
export interface Fault {
  rule: string
  title: string
  edits: Edit[]
}

const linesAfter = (sign: string, lines: string[]): string =>
  lines
    .filter((line) => line.startsWith(sign))
    .map((line) => line.slice(1).trim())
    .join('\n')

function parseEdit(text: string): Edit {
  const [file = '', ...lines] = text.split('\n')
  return { file, find: linesAfter('-', lines), replace: linesAfter('+', lines) }
}

/** `#` starts a fault, and `@` an edit of one file. `-` is the code to find, and `+` takes its place. */
export function parseFaults(rule: string, text: string): Fault[] {
  const [, ...faults] = text.split(/^# /m)
  return faults.map((fault) => {
    const [title = '', ...edits] = fault.split(/^@ /m)
    return { rule, title: title.trim(), edits: edits.map(parseEdit) }
  })
}

const rulesWith = (file: string): string[] =>
  globSync(join(rulesFolder, '*', file))
    .map((path) => basename(dirname(path)))
    .sort()

export const runRules = (): string[] => rulesWith('demonstration.ts')

export const readFaults = (): Fault[] =>
  rulesWith('faults.diff').flatMap((rule) =>
    parseFaults(rule, readFileSync(join(rulesFolder, rule, 'faults.diff'), 'utf8')),
  )

/** White space does not count, so an edit survives moved lines and new line breaks. */
function applyEdit(code: string, { file, find, replace }: Edit): string {
  const tokens = find.match(/\w+|\S/g) ?? []
  const pattern = new RegExp(tokens.map((token) => token.replace(/\W/, '\\$&')).join('\\s*'), 'g')
  const places = code.match(pattern)?.length ?? 0
  if (places !== 1) throw new Error(`${file} has “${find}” in ${places} places, and must in one.`)
  return code.replace(pattern, () => replace)
}

/** The new text of each file that a fault changes, by its absolute path. Nothing is written. */
export function faultyFiles({ edits }: Fault): Map<string, string> {
  const files = new Map<string, string>()
  for (const edit of edits) {
    const path = join(root, edit.file)
    files.set(path, applyEdit(files.get(path) ?? readFileSync(path, 'utf8'), edit))
  }
  return files
}
