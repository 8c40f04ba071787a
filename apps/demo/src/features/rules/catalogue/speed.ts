import type { RuleGroup } from './types.ts'

export default {
  title: 'Speed',
  rules: [
    {
      id: 'PERF-01',
      kind: 'run',
      title: 'Load on demand',
      statement:
        "A page's code is fetched when it is needed, and the page most likely to follow is fetched ahead. Optional scripts and responsive images come last, into room that was kept for them.",
      reason: 'The first view should not wait for pages that the visitor may never open.',
    },
    {
      id: 'PERF-02',
      kind: 'run',
      title: 'Cache assets, revalidate HTML',
      statement:
        'Files with a hash in their name are cached for a year, and the HTML is checked on each visit. A service worker with a versioned cache lets the app open offline.',
      reason: 'Returning visitors download almost nothing, and still get a new release at once.',
    },
    {
      id: 'PERF-03',
      kind: 'run',
      title: 'Measure real visits',
      statement:
        "Real users' browsers report LCP, INP and CLS, and the results are compared with a budget.",
      reason: "A developer's laptop says little about a cheap phone on a train.",
    },
    {
      id: 'PERF-04',
      kind: 'guide',
      title: 'Choose how each route renders',
      statement:
        'For every route it is written down whether it is static, rendered on the server or rendered in the browser.',
      reason:
        'Each way trades speed, freshness and cost differently, and a default that nobody chose is seldom the best.',
    },
  ],
} satisfies RuleGroup
