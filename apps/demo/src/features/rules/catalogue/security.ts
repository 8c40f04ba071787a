import type { RuleGroup } from './types.ts'

export default {
  title: 'Security',
  rules: [
    {
      id: 'SEC-01',
      kind: 'run',
      title: 'Text stays text',
      statement:
        'Whatever comes from outside is shown as text. Where it has to be HTML, a sanitiser keeps only what is on an allowlist.',
      reason: 'One review with a script in it would run as every customer who reads it.',
    },
    {
      id: 'SEC-02',
      kind: 'run',
      title: 'Writes prove their origin',
      statement:
        'A write that is authorised by a cookie must bring a CSRF token and come from our origin. CORS admits no other site, and permission is checked at every write.',
      reason: 'Browsers attach cookies to requests that other sites start, too.',
    },
    {
      id: 'SEC-03',
      kind: 'run',
      title: 'Security headers',
      statement:
        'Every answer has a Content-Security-Policy, forbids type sniffing and forbids framing.',
      reason: 'They limit the damage on the day that another defence has a hole.',
    },
    {
      id: 'SEC-04',
      kind: 'run',
      title: 'Consent and personal data',
      statement:
        'Nothing optional is tracked until the user agrees to that category, and they can take it back. Once they have confirmed their identity, they can download their data or have it erased.',
      reason: "The data is the user's, and in much of the world the law says so.",
    },
    {
      id: 'SEC-05',
      kind: 'guide',
      title: 'Hold little',
      statement:
        'The browser is given no secrets, and a task loads no more than it needs. Dependencies are audited and unused ones removed, traffic is encrypted, and an inventory lists all stored data with its time of deletion.',
      reason: 'What you do not hold cannot leak.',
    },
  ],
} satisfies RuleGroup
