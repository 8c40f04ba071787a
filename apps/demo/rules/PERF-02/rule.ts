import type { Rule } from '../rule.ts'

export default {
  id: 'PERF-02',
  kind: 'run',
  title: 'Cache assets, revalidate HTML',
  statement:
    'Files with a hash in their name are cached for a year, and the HTML is checked on each visit. A service worker with a versioned cache lets the app open offline.',
  reason: 'Returning visitors download almost nothing, and still get a new release at once.',
  place: '/',
} satisfies Rule
