import type { Rule } from '../rule.ts'

export default {
  id: 'UX-10',
  kind: 'run',
  title: 'Eight states of a control',
  statement:
    'A control looks different at rest, hovered, pressed, focused, disabled, working, done and failed, and says why it is disabled. No state needs colour or a mouse to be seen, none shifts the layout, and the focus ring shows in both themes.',
  reason: 'The control is where the user is looking when they wonder whether anything happened.',
  place: '/products/storm-jacket',
} satisfies Rule
