import type { Rule } from '../rule.ts'

export default {
  id: 'RES-16',
  kind: 'run',
  title: 'Feature flags',
  statement:
    'A feature can be switched off, or opened to a percentage of users, with no new release. When it goes off, all of it goes, even for someone who is using it.',
  reason: 'A switch takes seconds and a rollback much longer. Half a feature is worse than none.',
  place: '/operations/protection',
} satisfies Rule
