import type { RuleGroup } from './types.ts'

export default {
  title: 'Stores',
  rules: [
    {
      id: 'STORE-01',
      kind: 'lint',
      title: 'One domain for each store',
      statement:
        'A store is about one thing, such as the cart or the session, and has a file to itself.',
      reason:
        'A store for everything is imported by everything, and cannot be reset, persisted or tested in parts.',
    },
    {
      id: 'STORE-02',
      kind: 'run',
      title: 'State in the right place',
      statement:
        'A store holds what several pages share, a ref what one component needs, a composable what came from the server, and the URL the filters, sort order and page. When unsure, begin with a ref.',
      reason:
        'Each place gives state a different lifetime. In the wrong one it is lost too soon or lingers too long.',
    },
    {
      id: 'STORE-03',
      kind: 'lint',
      title: 'Use other stores inside actions',
      statement:
        'A store looks up another one in the action that needs it, not while it is being set up.',
      reason:
        'Neither then has to exist before the other, so the order of loading stops mattering.',
    },
    {
      id: 'STORE-04',
      kind: 'lint',
      title: 'Stores depend one way',
      statement:
        'Higher domains use lower ones, and never the reverse. If two need each other, what they share becomes a third store.',
      reason: 'Stores in a circle can be neither understood nor changed one at a time.',
    },
    {
      id: 'STORE-05',
      kind: 'lint',
      title: 'Name, id and file agree',
      statement:
        'The three follow from each other: `useOrderHistoryStore`, the id `order-history`, and `stores/useOrderHistoryStore.ts`.',
      reason: 'From a name in the devtools or in storage, anyone can find the code.',
    },
    {
      id: 'STORE-06',
      kind: 'lint',
      title: 'Unique store ids',
      statement: 'No two stores in an app have the same id.',
      reason:
        'Pinia keeps state by id, so a copied file that keeps its id silently becomes the other store.',
    },
    {
      id: 'STORE-07',
      kind: 'lint',
      title: 'Setup stores',
      statement:
        'A store is written as a setup function, and anything that follows from its state is a `computed`.',
      reason:
        'Stores then read like components, can use composables, and hold no copy that can go out of date.',
    },
    {
      id: 'STORE-08',
      kind: 'run',
      title: 'Reactions are watchers',
      statement:
        'A redirect, toast, save or request that follows from a change of state is written as a `watch`, and not at the end of an action.',
      reason:
        'State also changes by a reset, another tab or a second action. A watcher sees all of them.',
    },
    {
      id: 'STORE-09',
      kind: 'lint',
      title: 'Destructure with storeToRefs',
      statement:
        'Take state and getters out of a store with `storeToRefs`. Take actions straight from the store.',
      reason:
        'Plain destructuring copies the present value, and the page stops updating with no error.',
    },
    {
      id: 'STORE-10',
      kind: 'run',
      title: 'Storage cannot be trusted',
      statement:
        'The app keeps working when saved data is damaged or old, when storage is full, and when another tab writes to it.',
      reason:
        'A crash caused by stored data comes back after every reload, and no deploy of yours can clear it.',
    },
  ],
} satisfies RuleGroup
