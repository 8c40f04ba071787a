import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-09',
  kind: 'lint',
  title: 'Destructure with storeToRefs',
  statement:
    'Take state and getters out of a store with `storeToRefs`. Take actions straight from the store.',
  reason:
    'Plain destructuring copies the present value, and the page stops updating with no error.',
  place: '/cart',
} satisfies Rule
