import type { Rule } from '../rule.ts'

export default {
  id: 'PERF-01',
  kind: 'run',
  title: 'Load on demand',
  statement:
    "A page's code is fetched when it is needed, and the page most likely to follow is fetched ahead. Optional scripts and responsive images come last, into room that was kept for them.",
  reason: 'The first view should not wait for pages that the visitor may never open.',
  place: '/products/storm-jacket',
} satisfies Rule
