import { globSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from '../lib/workspace.ts'

export interface Changeset {
  file: string
  /** The bump for each package, by its name. */
  bumps: Map<string, string>
  summary: string
}

export function parseChangeset(file: string, text: string): Changeset {
  const [, head = '', ...rest] = text.split(/^---$/m)
  const bumps = [...head.matchAll(/^['"]?([^'"\s]+)['"]?: (\w+)$/gm)]
  const summary = rest.join('---').trim()
  return { file, bumps: new Map(bumps.map(([, name, bump]) => [name!, bump!])), summary }
}

export const waitingChangesets = (): Changeset[] =>
  globSync(join(root, '.changeset/*.md')).map((path) =>
    parseChangeset(basename(path), readFileSync(path, 'utf8')),
  )

/** A changelog lists minor changes first, in the order of their files' names. */
const filePrefixes = {
  '**Security:** ': '0-security-',
  '**Changed default:** ': '1-default-',
  '**Upgrade:** ': '2-upgrade-',
}

export function changesetProblems({ file, bumps, summary }: Changeset): string[] {
  const [mark, prefix] =
    Object.entries(filePrefixes).find(([mark]) => summary.startsWith(mark)) ?? []
  const problems = []
  if (!summary || summary.includes('\n')) problems.push('must be one line')
  if (prefix && !file.startsWith(prefix)) problems.push(`must be named ${prefix}…, to come first`)
  if (mark && [...bumps.values()].includes('patch'))
    problems.push('needs action, so it is no patch')
  return problems.map((problem) => `.changeset/${file} ${problem}`)
}
