import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-03',
  kind: 'run',
  title: 'Limits in layers',
  statement:
    'User, tenant, API key, address, route and the whole service each have a limit, and visitors are counted apart from integrations. Writes, costly routes and new keys have lower ones. Rate, daily quota and concurrency are measured separately. Past a soft limit a call is delayed, and past a hard one refused.',
  reason:
    'Any single limit is either too tight for honest users or too loose for the one who causes trouble.',
  place: '/operations/protection',
} satisfies Rule
