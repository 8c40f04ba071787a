import type { Rule } from '../rule.ts'

export default {
  id: 'INT-02',
  kind: 'run',
  title: 'A log line for each exchange',
  statement:
    'During development, every request and answer is printed with its method, URL, status and duration. On plain axios the start time is kept in `config.metadata.startTime`.',
  reason: 'Slow, doubled and failing calls show up while the code is being written.',
  place: '/operations/logs',
} satisfies Rule
