import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-03',
  kind: 'run',
  title: 'Debug logs by module',
  statement: 'A single setting turns detailed logging on, for the modules that it names.',
  reason: 'Debug lines can then stay in the code, silent until they are needed.',
  place: '/operations/logs',
} satisfies Rule
