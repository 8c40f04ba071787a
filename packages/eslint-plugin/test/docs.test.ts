import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import seawall from '../src/index.ts'
import { createProject } from './project.ts'

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')

/** The code blocks of a section, each under the path that stands above it. */
function filesIn(section) {
  const blocks = section.matchAll(/^`(.+)`\n\n```\w+\n([^]*?)```/gm)
  return Object.fromEntries(Array.from(blocks, ([, path, code]) => [path, code]))
}

test.each(Object.keys(seawall.rules))('the examples of %s are wrong, and right', async (name) => {
  const [, wrong, right] = read(`docs/${name}.md`).split(/^## (?:Wrong|Right)$/m)
  const reported = await createProject(filesIn(wrong)).lint('src')
  expect(reported.map(({ ruleId }) => ruleId)).toContain(`seawall/${name}`)
  expect(await createProject(filesIn(right)).lint('src')).toEqual([])
})

test("the reference's table has every convention, and exactly the preset's rules", () => {
  const rows = [...read('docs/rules.md').matchAll(/^\| ([A-Z]+-\d\d) .*$/gm)]
  expect(rows.map(([, id]) => id).join(' ')).toBe(
    'API-02 INT-03 INT-05 STORE-01 STORE-03 STORE-04 STORE-05 STORE-06 STORE-07 STORE-09 ' +
      'VUE-01 VUE-02 VUE-03 VUE-05 VUE-06 VUE-07 VUE-08 VUE-09 LOC-03 SEC-01 ARCH-02',
  )
  const listed = rows.flatMap(([row]) => row.match(/(seawall|vue|vuejs-accessibility)\/[a-z-]+/g))
  const enabled = seawall.configs.recommended.flatMap(({ rules = {} }) => Object.keys(rules))
  expect(['vue/comment-directive', ...listed].sort()).toEqual(enabled.sort())
})

test("the reference's other table has exactly the essential rules", () => {
  const [, section] = read('docs/rules.md').split(/^## (?:Start with `essential`|Rules)$/m)
  const enabled = seawall.configs.essential.flatMap(({ rules = {} }) => Object.keys(rules))
  const listed = section.match(/(seawall|vue)\/[a-z-]+/g)
  expect(['vue/comment-directive', ...listed].sort()).toEqual(enabled.sort())
})
