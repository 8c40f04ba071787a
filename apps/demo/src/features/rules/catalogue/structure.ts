import type { RuleGroup } from './types.ts'

export default {
  title: 'Structure',
  rules: [
    {
      id: 'ARCH-01',
      kind: 'run',
      title: 'One source of truth',
      statement:
        'What is on screen is computed from one piece of state, which changes only by named transitions. A boolean is named as a question, such as `isOpen` or `hasError`.',
      reason:
        'Two copies of a fact will disagree one day, and a state that cannot be represented cannot be a bug.',
    },
    {
      id: 'ARCH-02',
      kind: 'lint',
      title: 'Group by feature',
      statement:
        "A feature's code lives in one folder and exports little. Other features use only those exports, and imports never form a circle.",
      reason: 'A feature can then be changed or deleted without reading the rest of the app.',
    },
    {
      id: 'ARCH-03',
      kind: 'guide',
      title: 'Small components',
      statement:
        'Components are small, and talk through props and events. What they depend on is passed in. Tests and scripts find them by stable hooks, and one listener at a root serves all its children.',
      reason:
        'Such a component can be reused, tested and restyled without knowing where it stands.',
    },
    {
      id: 'ARCH-04',
      kind: 'guide',
      title: 'Patterns with a purpose',
      statement:
        'A pattern is used where it solves something. Around checkout, a module hides the state, a singleton sends analytics, observers follow the cart, and a factory puts the delivery providers behind one object.',
      reason: 'A pattern with no problem to solve is only more code to read.',
    },
    {
      id: 'ARCH-05',
      kind: 'guide',
      title: 'Tests at three levels',
      statement:
        'The flows that matter are covered by unit, integration and browser tests. Before a refactor, tests pin down what the code does now, and the change is made in small steps.',
      reason:
        'Each level finds faults that the others cannot, and a small step shows which change broke what.',
    },
    {
      id: 'ARCH-06',
      kind: 'guide',
      title: 'Automate the routine',
      statement: 'Machines format, lint, type-check, test, weigh and release the code.',
      reason:
        'A check that depends on somebody remembering it is skipped on the day that it matters.',
    },
  ],
} satisfies RuleGroup
