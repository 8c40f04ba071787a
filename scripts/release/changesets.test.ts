import { expect, it } from 'vitest'
import { changesetProblems, parseChangeset } from './changesets.ts'

it.each([
  ['tea.md', 'patch', 'Tea is hot.', []],
  ['0-security-leak.md', 'minor', '**Security:** no leak.', []],
  ['tea.md', 'patch', 'Tea is hot.\n\nSo is coffee.', ['one line']],
  ['leak.md', 'minor', '**Security:** no leak.', ['0-security-']],
  ['1-default-wait.md', 'patch', '**Changed default:** it waits.', ['no patch']],
])('%s, a %s: %j', (file, bump, summary, problems) => {
  const changeset = parseChangeset(file, `---\n'@seawall/a': ${bump}\n---\n\n${summary}\n`)
  expect(changesetProblems(changeset)).toEqual(
    problems.map((text) => expect.stringContaining(text)),
  )
})
