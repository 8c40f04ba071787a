import { existsSync, globSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'

const withoutCode = (text: string): string => text.replace(/^```.*?^```|`[^`\n]*`/gms, '')

/** What an unpacked package lacks: its changelog, or a page or picture that one of its pages links to. */
export function missingFrom(folder: string): string[] {
  const missing = existsSync(join(folder, 'CHANGELOG.md')) ? [] : ['CHANGELOG.md']
  for (const page of globSync('{README.md,docs/**/*.md}', { cwd: folder })) {
    const text = withoutCode(readFileSync(join(folder, page), 'utf8'))
    for (const [, link] of text.matchAll(/\]\((?![a-z]+:)([^)#]+)/g)) {
      const target = resolve(folder, dirname(page), link!)
      const isShipped = !relative(folder, target).startsWith('..') && existsSync(target)
      if (!isShipped) missing.push(`${link}, which ${page} links to`)
    }
  }
  return missing
}
