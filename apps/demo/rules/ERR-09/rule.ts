import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-09',
  kind: 'run',
  title: 'Guards come first',
  statement:
    'Before a feature starts, it checks what it needs and warns the developer of what is absent. Without something essential it shows its error state. Without an extra it carries on.',
  reason:
    'Configuration goes stale and deploys stop halfway. A guard turns the resulting crash into a decision.',
  place: '/checkout',
} satisfies Rule
