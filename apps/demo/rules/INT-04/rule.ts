import type { Rule } from '../rule.ts'

export default {
  id: 'INT-04',
  kind: 'run',
  title: 'The order that axios uses',
  statement:
    'On the way out axios runs the last registered interceptor first, and on the way back the first. So register the request logger before the token, and the error transform before the response logger.',
  reason:
    'In the intuitive order, the loggers see a request that is not yet complete and an error that is not yet normalised.',
  place: '/',
} satisfies Rule
