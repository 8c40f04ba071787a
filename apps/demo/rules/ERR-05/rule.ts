import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-05',
  kind: 'run',
  title: 'Forbidden and missing',
  statement:
    'A 403 takes the user to a page that says access is denied. A 404 leaves the API layer as an error that names the missing thing.',
  reason: 'Neither is an outage, and "something went wrong" invites retries that cannot work.',
  place: '/admin',
} satisfies Rule
