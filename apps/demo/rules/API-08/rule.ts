import type { Rule } from '../rule.ts'

export default {
  id: 'API-08',
  kind: 'run',
  title: 'One key style on each side',
  statement:
    'The server keeps its `snake_case` and the app its `camelCase`. One interceptor translates, at any depth.',
  reason:
    'Otherwise both spellings spread through the app, and the nested keys are the ones that get missed.',
  place: '/',
} satisfies Rule
