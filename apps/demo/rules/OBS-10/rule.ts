import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-10',
  kind: 'run',
  title: 'Inject faults routinely',
  statement:
    'Tests make dependencies slow, dead, throttled, expired, blocked and offline on purpose.',
  reason: 'Recovery code that has never run usually does not work.',
  place: '/operations',
} satisfies Rule
