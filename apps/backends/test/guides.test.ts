import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { backends } from './start.ts'

const root = join(import.meta.dirname, '..')
const read = (path) => readFileSync(join(root, path), 'utf8')

it.each(backends)('the guide for %s shows only the code that is tested', (name) => {
  const blocks = [...read(`../../docs/guides/${name}.md`).matchAll(/^```(\w+)\n(.*?)^```/gms)]
  const codeIn = (...languages) =>
    blocks.filter(([, language]) => languages.includes(language)).map(([, , code]) => code)
  expect(codeIn('ts')).toEqual([read(`src/${name}.ts`)])

  const server = globSync(`${name}/*.{py,php}`, { cwd: root }).map(read).join('\n')
  const settings = codeIn('python', 'php')
  expect(settings).not.toEqual([])
  for (const code of settings) expect(server).toContain(code)
})
