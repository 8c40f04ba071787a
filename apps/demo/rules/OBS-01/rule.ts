import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-01',
  kind: 'run',
  title: 'Structured logs',
  statement:
    "A log entry is a record with fields: when (with a zone), how severe, where, what event, which dependency, correlation id and anonymised user, the request's method, route, status and category, its timings, size and retries, and what was decided. Changes of state and cache hits are logged the same way.",
  reason: 'Fields can be filtered and counted during an incident. Sentences can only be read.',
  place: '/operations/logs',
} satisfies Rule
