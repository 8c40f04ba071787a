import { expect, it } from 'vitest'
import { floorProblems, usesIn } from './floors.ts'

const released = { '0.1.0': { '.': ['old'] }, '0.2.0': { '.': ['newer'], './vue': ['old'] } }
const problems = (range, source) =>
  floorProblems(
    { name: '@seawall/a', peerDependencies: { '@seawall/b': range } },
    usesIn(source),
    () => released,
  )

it.each([
  ['>=0.1.0', "import { old } from '@seawall/b'"],
  ['>=0.1.1', "import { old, type newer as mine } from '@seawall/b'"],
  ['>=0.2.1', "import { unreleased } from '@seawall/b'"],
  ['>=0.1.0', "import { own } from '@seawall/a'"],
])('accepts %s for %s', (range, source) => expect(problems(range, source)).toEqual([]))

it.each([
  [
    '>=0.1.0',
    "import {\n  old,\n  type newer,\n} from '@seawall/b'",
    'uses newer, which @seawall/b@0.1.0 lacks',
  ],
  ['>=0.1.0', "export type { newer } from '@seawall/b'", 'uses newer'],
  ['>=0.1.0', "import { old } from '@seawall/b/vue'", 'uses old, which @seawall/b@0.1.0 lacks'],
  ['>=0.2.0', "import { unreleased } from '@seawall/b'", '@seawall/b@0.2.0 lacks'],
  ['>=0.1.0', "const auto = { '@seawall/b': ['old', 'newer'] }", 'uses newer'],
  ['>=0.1.0', "import { any } from '@seawall/c'", 'not its peer'],
  ['^0.1.0', '', 'a floor alone'],
])('refuses %s for %j', (range, source, problem) =>
  expect(problems(range, source)).toEqual([expect.stringContaining(problem)]),
)
