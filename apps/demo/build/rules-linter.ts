// A program of its own: lints the examples in the Markdown files that it is given, and prints the
// results as JSON. Several lint rules read a project from the disk, so each side is written out.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import seawall from '@seawall/eslint-plugin'
import { ESLint } from 'eslint'
import type { LintedFile, LintExample } from '../rules/runner/lint-example.ts'
import { itemsIn, paragraphsIn, sectionsOf } from './rules-markdown.ts'

function readExample(source: string): LintExample {
  const sections = sectionsOf(readFileSync(source, 'utf8'))
  const intro = sections.find(({ depth }) => depth === 1)?.blocks ?? []
  const expected = itemsIn(intro).map((item) => {
    const [rule = '', severity = 'error'] = item.split(' as a ')
    return { rule, severity }
  })
  if (!expected.length) throw new Error(`${source} lists no lint rule under its title.`)

  function filesOf(side: string): LintedFile[] {
    const blocks = sections.find(({ title }) => title === side)?.blocks ?? []
    const paths = paragraphsIn(blocks).map((path) => path.replaceAll('`', ''))
    const codes = blocks.flatMap((block) => (block.type === 'code' ? block.text : []))
    if (!paths.length || paths.length !== codes.length)
      throw new Error(`${source} needs a path and a code block for each file under “${side}”.`)
    return paths.map((path, index) => ({ path, code: codes[index]!, messages: [] }))
  }
  return {
    summary: paragraphsIn(intro).join(' '),
    expected,
    wrong: filesOf('Wrong'),
    right: filesOf('Right'),
    eslintVersion: ESLint.version,
  }
}

/** Fills in the `messages` of each file. */
async function lint(projects: LintedFile[][], folder: string): Promise<void> {
  const written = new Map<string, LintedFile>()
  for (const [index, files] of projects.entries()) {
    for (const file of files) {
      const path = join(folder, `${index}`, file.path)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, `${file.code}\n`)
      written.set(path, file)
    }
    writeFileSync(join(folder, `${index}`, 'package.json'), '{}')
  }

  const overrideConfig = seawall.configs.recommended
  const eslint = new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig })
  for (const { filePath, messages } of await eslint.lintFiles([...written.keys()])) {
    written.get(filePath)!.messages = messages.map(
      ({ ruleId, severity, line, column, message }) => ({
        rule: ruleId,
        severity: severity === 2 ? 'error' : 'warning',
        line,
        column,
        text: message,
      }),
    )
  }
}

const examples = new Map(process.argv.slice(2).map((source) => [source, readExample(source)]))
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'seawall-rules-')))
try {
  await lint(
    [...examples.values()].flatMap(({ wrong, right }) => [wrong, right]),
    folder,
  )
} finally {
  rmSync(folder, { recursive: true })
}
console.log(JSON.stringify(Object.fromEntries(examples)))
