import type { RuleGroup } from './types.ts'

export default {
  title: 'Caching',
  rules: [
    {
      id: 'CACHE-01',
      kind: 'run',
      title: 'Cache, and invalidate on write',
      statement:
        'Data that seldom changes is kept for a stated time. A write removes the entries that it has made untrue.',
      reason:
        'The fastest request is the one not made, but users must see their own changes at once.',
    },
    {
      id: 'CACHE-02',
      kind: 'run',
      title: 'Stale while revalidating',
      statement:
        'An outdated answer is shown straight away, with its age, while a new one is fetched in the background.',
      reason:
        'Slightly old content is more use than a spinner, as long as it does not pretend to be new.',
    },
    {
      id: 'CACHE-03',
      kind: 'run',
      title: 'Conditional requests',
      statement:
        'A repeated read sends the ETag that it has, and gets an empty 304 if nothing has changed.',
      reason: 'The data is known to be current, for the price of a few headers.',
    },
    {
      id: 'CACHE-04',
      kind: 'run',
      title: 'Share identical reads',
      statement: 'A read that is the same as one under way joins it.',
      reason:
        'Components can each ask for what they need without the server hearing it five times.',
    },
    {
      id: 'CACHE-05',
      kind: 'run',
      title: 'Personal and critical data',
      statement:
        'What is cached for one user is never given to another, and is dropped when the account changes. Prices, stock, legal notices and personal data are always current.',
      reason:
        "Showing somebody else's name, or a price that you will not honour, is worse than being slow.",
    },
  ],
} satisfies RuleGroup
