import type { RuleGroup } from './types.ts'

export default {
  title: 'Rate limits',
  rules: [
    {
      id: 'RATE-01',
      kind: 'run',
      title: 'Slow down when told',
      statement:
        'A 429 is a request to wait, and so is a 403 or 503 that carries throttling headers. `Retry-After` or the rate-limit headers say for how long.',
      reason: 'Coming back early is refused again, and many services lengthen the penalty for it.',
    },
    {
      id: 'RATE-02',
      kind: 'run',
      title: 'Four kinds of limiter',
      statement:
        'Given the same limit and the same burst, a fixed window, a sliding window, a leaky bucket and a token bucket let different calls through, at different times.',
      reason: 'The number alone does not say what a service will have to bear. The model does.',
    },
    {
      id: 'RATE-03',
      kind: 'run',
      title: 'Limits in layers',
      statement:
        'User, tenant, API key, address, route and the whole service each have a limit, and visitors are counted apart from integrations. Writes, costly routes and new keys have lower ones. Rate, daily quota and concurrency are measured separately. Past a soft limit a call is delayed, and past a hard one refused.',
      reason:
        'Any single limit is either too tight for honest users or too loose for the one who causes trouble.',
    },
    {
      id: 'RATE-04',
      kind: 'run',
      title: 'Limits follow health',
      statement:
        'The worse the service is doing, the less it admits. Sign-in, orders and payments are exempt from that cut.',
      reason:
        'A limit that suits a healthy system finishes off a sick one, and browsing should give way before buying does.',
    },
    {
      id: 'RATE-05',
      kind: 'run',
      title: 'A refusal explains itself',
      statement:
        'A 429 says why, which limit was reached and how long to wait. Ordinary answers say how much is left.',
      reason: 'A client can keep to a limit only if it can see it.',
    },
    {
      id: 'RATE-06',
      kind: 'guide',
      title: 'Shared counters',
      statement: 'All instances of a service count in one common store.',
      reason:
        'Ten instances that each count alone allow ten times the limit, and the figure changes whenever you scale.',
    },
    {
      id: 'RATE-07',
      kind: 'run',
      title: 'Debounce and throttle',
      statement:
        'A search waits for a pause in typing and for enough letters, and cancels the request before it. Input that never pauses, such as a slider, is sent at a fixed pace.',
      reason: 'A request for each keystroke is mostly answers that nobody will read.',
    },
    {
      id: 'RATE-08',
      kind: 'run',
      title: 'Batch small calls',
      statement:
        'Small operations that arise together are sent as one request, and so are several changes to a filter.',
      reason: "Each request has a fixed cost, and takes one of the browser's six connections.",
    },
  ],
} satisfies RuleGroup
