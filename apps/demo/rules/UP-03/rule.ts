import type { Rule } from '../rule.ts'

export default {
  id: 'UP-03',
  kind: 'run',
  title: 'A proper drop zone',
  statement:
    'The zone stops the browser from opening a dropped file, shows when something is dragged over it, and comes with an ordinary file input.',
  reason: "The browser's default replaces your page with the file, and not everyone can drag.",
  place: '/files',
} satisfies Rule
