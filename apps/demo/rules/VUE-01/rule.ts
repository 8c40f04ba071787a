import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-01',
  kind: 'lint',
  title: 'Script setup, in TypeScript',
  statement: 'A file holds one component, written with `<script setup lang="ts">`.',
  reason:
    'With one style, any component can be read at a glance, and its template is type-checked.',
  place: '/',
} satisfies Rule
