import type { Rule } from '../rule.ts'

export default {
  id: 'RES-17',
  kind: 'run',
  title: "Other people's scripts",
  statement:
    'A third-party script gets a time limit to load, is started inside a guard and has a substitute. The log tells a failure to load from a failure to start.',
  reason:
    'It changes without your release and is often blocked. The two failures have different owners.',
  place: '/products/storm-jacket',
} satisfies Rule
