import type { Rule } from '../rule.ts'

export default {
  id: 'INT-03',
  kind: 'lint',
  title: 'No development log in production',
  statement:
    'The development logger is added inside a test of `import.meta.env.DEV`, so the bundler can leave it out.',
  reason:
    "In production it costs bytes and time, and prints the user's activity to a console that any extension can read.",
  place: '/operations/logs',
} satisfies Rule
