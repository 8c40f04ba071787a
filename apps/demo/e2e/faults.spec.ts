import { expect, test } from '@playwright/test'
import { faultyFiles, parseFaults, readFaults, runRules } from '../mutants/faults.ts'

test('each run rule has a fault', () => {
  expect([...new Set(readFaults().map(({ rule }) => rule))]).toEqual(runRules())
})

test('each fault still fits the code that it changes', () => {
  for (const fault of readFaults())
    expect.soft(() => faultyFiles(fault), `${fault.rule}/faults.diff: ${fault.title}`).not.toThrow()
})

test('an edit ignores white space, and must fit in exactly one place', () => {
  const edit = (find) =>
    faultyFiles(parseFaults('X', `# A\n@ apps/demo/package.json\n- ${find}\n+ $&`)[0])
  expect([...edit('"private" :true').values()]).toEqual([expect.stringContaining('  $&,\n')])
  expect(() => edit('"public"')).toThrow('in 0 places')
  expect(() => edit('workspace')).toThrow(/in \d\d? places/)
})
