import type { Rule } from '../rule.ts'

export default {
  id: 'CACHE-02',
  kind: 'run',
  title: 'Stale while revalidating',
  statement:
    'An outdated answer is shown straight away, with its age, while a new one is fetched in the background.',
  reason:
    'Slightly old content is more use than a spinner, as long as it does not pretend to be new.',
  place: '/',
} satisfies Rule
