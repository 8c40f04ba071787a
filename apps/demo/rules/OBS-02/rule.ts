import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-02',
  kind: 'run',
  title: 'Redact in one place',
  statement: 'Every record passes one function that takes out secrets and personal data.',
  reason:
    'Logs are copied widely and kept long, and the person writing a log call will not always remember.',
  place: '/operations/logs',
} satisfies Rule
