import type { RuleGroup } from './types.ts'

export default {
  title: 'Vue',
  rules: [
    {
      id: 'VUE-01',
      kind: 'lint',
      title: 'Script setup, in TypeScript',
      statement: 'A file holds one component, written with `<script setup lang="ts">`.',
      reason:
        'With one style, any component can be read at a glance, and its template is type-checked.',
    },
    {
      id: 'VUE-02',
      kind: 'lint',
      title: 'Typed props and events',
      statement:
        'Props are declared as an interface, and each event as a tuple with named members.',
      reason:
        'A wrong prop or payload is then found by the compiler, in the parent that got it wrong.',
    },
    {
      id: 'VUE-03',
      kind: 'run',
      title: 'The shape of a composable',
      statement:
        'It is called `useThing` and lives in `composables/`. It loads its data on mount, and returns refs and a way to reload.',
      reason: 'When all have one shape, using a new one takes no reading.',
    },
    {
      id: 'VUE-04',
      kind: 'run',
      title: 'One status for a fetch',
      statement:
        'A load begins by clearing the last error, and always ends its loading state. A single status (idle, loading, success or error) drives a single `v-if` chain.',
      reason:
        'Separate flags can contradict each other, which shows as a spinner on top of an old error.',
    },
    {
      id: 'VUE-05',
      kind: 'lint',
      title: 'Keep reactive objects reactive',
      statement:
        'Use `toRefs` to destructure a `reactive()` object, and `Object.assign` to reset it. For a primitive or an array, use `ref`.',
      reason:
        'Destructuring and reassigning both cut the link to the template, and neither gives a warning.',
    },
    {
      id: 'VUE-06',
      kind: 'lint',
      title: 'Computed values are pure',
      statement:
        'A `computed` only works out a value. Anything that changes the world goes in `watch` or `watchEffect`.',
      reason: 'Vue runs a computed when it sees fit: late, often or never.',
    },
    {
      id: 'VUE-07',
      kind: 'lint',
      title: 'Template refs',
      statement:
        'The name in `ref="…"` is the name of its variable, and the element is not touched before the component has mounted.',
      reason: 'Until then the ref is null, and `?.` hides that nothing happened.',
    },
    {
      id: 'VUE-08',
      kind: 'lint',
      title: 'Prefer defineModel',
      statement:
        'Declare a two-way binding with `defineModel`. A prop with its `update:` event still works, and earns only a warning.',
      reason: 'One line cannot disagree with itself about the name or the type.',
    },
    {
      id: 'VUE-09',
      kind: 'lint',
      title: 'Controls have names',
      statement:
        'The label of a button or link says what it does and to which item, a retry button included. Every input has a label.',
      reason: 'To a screen reader, ten bare icons are ten times "button".',
    },
    {
      id: 'VUE-10',
      kind: 'run',
      title: 'Announce errors and loading',
      statement:
        'An error message has `role="alert"`, and a region that is loading has `aria-busy`.',
      reason: 'Someone who cannot see the page is otherwise never told that it changed.',
    },
    {
      id: 'VUE-11',
      kind: 'run',
      title: 'Clean up on unmount',
      statement:
        'When a component goes, its listeners are removed, its timers cleared and its requests cancelled.',
      reason: 'In a single-page app, whatever is left behind piles up with every visit.',
    },
  ],
} satisfies RuleGroup
