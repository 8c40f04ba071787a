import type { RuleGroup } from './types.ts'

export default {
  title: 'Failure in the interface',
  rules: [
    {
      id: 'UX-01',
      kind: 'run',
      title: 'Features have tiers',
      statement:
        'Each part of a page is essential, important or optional, and fails within its own box. The page and the checkout go on.',
      reason: 'Nobody should be unable to pay because the recommendations are down.',
    },
    {
      id: 'UX-02',
      kind: 'run',
      title: 'Five kinds of fallback',
      statement:
        'What fails is replaced by a cached copy, a placeholder, an alternative or a simpler version, or is taken away without a trace.',
      reason:
        'The right substitute depends on the feature, and has to be chosen before the outage.',
    },
    {
      id: 'UX-03',
      kind: 'run',
      title: 'States of equal size',
      statement:
        'A region keeps the same room while it loads, when it fails and once it has content.',
      reason: 'When the page jumps, people lose their place and press the wrong thing.',
    },
    {
      id: 'UX-04',
      kind: 'run',
      title: 'Loading has a name and an end',
      statement:
        'A loading state says what is being fetched, and becomes a failure if it lasts too long.',
      reason: 'An anonymous, endless spinner leaves the user unable to decide whether to wait.',
    },
    {
      id: 'UX-05',
      kind: 'run',
      title: 'Errors that help',
      statement:
        'A message tells, without alarm, what does not work, what still does, and what to do next. A small failure offers one action. A serious one offers several that do not depend on the broken part.',
      reason: "The user's question is never what went wrong, but how to get on.",
    },
    {
      id: 'UX-06',
      kind: 'run',
      title: 'One press, one confirmation',
      statement:
        'A button that does something important cannot be pressed while it works. Success is shown only when the server has confirmed it, with its reference.',
      reason: 'A second press may repeat the action, and an assumed success may be untrue.',
    },
    {
      id: 'UX-07',
      kind: 'run',
      title: 'Order first, then payment',
      statement:
        'Placing an order and paying for it are two steps. If the provider cannot be reached, the page stops and says that nothing was charged. A slow confirmation is shown as pending. When the result is unknown the user can check it, and the page does so itself on focus or reload.',
      reason:
        'With money, "we do not know yet" is a real state, and a guess in either direction does harm.',
    },
    {
      id: 'UX-08',
      kind: 'run',
      title: 'Imperfect data',
      statement:
        'Small gaps in a record are filled with defaults and flagged. A broken record is left out of its list, as is a product with no price. An empty list is a normal result, and what the user typed is always kept.',
      reason: 'Real data is never all clean, and one bad row should cost one row.',
    },
    {
      id: 'UX-09',
      kind: 'run',
      title: 'Fallbacks for everyone',
      statement:
        'A failure state can be used by keyboard and screen reader, keeps the focus order and honours reduced motion. Text stands in for media that did not load, and a link for a control that cannot work.',
      reason:
        'Failure states are seldom reviewed, and appear when the user most needs to understand the page.',
    },
    {
      id: 'UX-10',
      kind: 'run',
      title: 'Eight states of a control',
      statement:
        'A control looks different at rest, hovered, pressed, focused, disabled, working, done and failed, and says why it is disabled. No state needs colour or a mouse to be seen, none shifts the layout, and the focus ring shows in both themes.',
      reason:
        'The control is where the user is looking when they wonder whether anything happened.',
    },
    {
      id: 'UX-11',
      kind: 'run',
      title: 'Confirm what cannot be undone',
      statement:
        'An action that destroys something is styled apart from the others, and asks before it acts.',
      reason: 'A slip of the finger should not cost anybody their data.',
    },
    {
      id: 'UX-12',
      kind: 'run',
      title: 'Usable without JavaScript',
      statement: 'With no script running, a visitor can still see the products and send a message.',
      reason:
        'Scripts get blocked, fail to download and break, and that is when someone needs to reach you.',
    },
  ],
} satisfies RuleGroup
