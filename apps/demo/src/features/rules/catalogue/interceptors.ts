import type { RuleGroup } from './types.ts'

export default {
  title: 'Interceptors',
  rules: [
    {
      id: 'INT-01',
      kind: 'run',
      title: 'The token is read for each call',
      statement: 'An interceptor adds the bearer token, and looks it up when the call is made.',
      reason:
        'A token that was copied into the client at start-up is wrong after the first refresh or change of account.',
    },
    {
      id: 'INT-02',
      kind: 'run',
      title: 'A log line for each exchange',
      statement:
        'During development, every request and answer is printed with its method, URL, status and duration. On plain axios the start time is kept in `config.metadata.startTime`.',
      reason: 'Slow, doubled and failing calls show up while the code is being written.',
    },
    {
      id: 'INT-03',
      kind: 'lint',
      title: 'No development log in production',
      statement:
        'The development logger is added inside a test of `import.meta.env.DEV`, so the bundler can leave it out.',
      reason:
        "In production it costs bytes and time, and prints the user's activity to a console that any extension can read.",
    },
    {
      id: 'INT-04',
      kind: 'run',
      title: 'The order that axios uses',
      statement:
        'On the way out axios runs the last registered interceptor first, and on the way back the first. So register the request logger before the token, and the error transform before the response logger.',
      reason:
        'In the intuitive order, the loggers see a request that is not yet complete and an error that is not yet normalised.',
    },
    {
      id: 'INT-05',
      kind: 'lint',
      title: 'One file each, one list',
      statement:
        'An interceptor is defined in a file of its own in `src/api/interceptors/`, and `src/api/client.ts` is the only place that registers it.',
      reason:
        'Their order decides their behaviour, and can be reviewed only where it stands in one list.',
    },
    {
      id: 'INT-06',
      kind: 'run',
      title: 'One id for one action',
      statement:
        "Every attempt and every call of a user's action carries the same correlation id. The server logs it, and the user is given it as a reference. Request interceptors can also add a timestamp and tidy the outgoing data.",
      reason: 'One search then finds the whole story, in the browser and on the server.',
    },
  ],
} satisfies RuleGroup
