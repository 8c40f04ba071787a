import type { RuleGroup } from './types.ts'

export default {
  title: 'Time, retries and protection',
  rules: [
    {
      id: 'RES-01',
      kind: 'run',
      title: 'Every call has a budget',
      statement:
        'No call may take for ever. One that a user is waiting for gets little time, and background work gets more.',
      reason:
        'A request that hangs holds a connection and a spinner, and never reaches the code that could offer something else.',
    },
    {
      id: 'RES-02',
      kind: 'run',
      title: 'A limit for the first byte',
      statement:
        'Getting through to the server has a shorter limit than the whole call. As browsers do not expose connection time, the wait for the first byte is measured instead.',
      reason:
        'A large download needs a long timeout, but a dead server should not get to use it up.',
    },
    {
      id: 'RES-03',
      kind: 'run',
      title: 'The deadline travels',
      statement:
        'A request tells the server how long its caller will still wait, and the server gives up at that moment.',
      reason:
        'Work for a caller who has left takes capacity from those still waiting, just when it is scarce.',
    },
    {
      id: 'RES-04',
      kind: 'run',
      title: 'Retry only what can pass',
      statement:
        'Another attempt follows a lost connection, a timeout, a 408, throttling, a server error, or a keyed write that has not finished. Any other failure is final.',
      reason: 'Repeating a request that is wrong only delays the error and adds load.',
    },
    {
      id: 'RES-05',
      kind: 'run',
      title: 'Retry only what is safe',
      statement:
        'A call is repeated only if its method is idempotent or it carries an idempotency key.',
      reason:
        'A lost answer does not mean a lost request. The first order may well have been placed.',
    },
    {
      id: 'RES-06',
      kind: 'run',
      title: 'Exponential backoff',
      statement:
        'The first wait is the base, and each further one doubles until it reaches the cap: min(cap, base × 2^attempt).',
      reason: 'A blip is over quickly, and a real outage gets more room the longer it lasts.',
    },
    {
      id: 'RES-07',
      kind: 'run',
      title: 'Jitter',
      statement: 'Each wait is drawn at random, from the whole backoff or from its upper half.',
      reason:
        'Clients that failed in the same instant would otherwise all return in the same instant, again and again.',
    },
    {
      id: 'RES-08',
      kind: 'run',
      title: 'Retries have three limits',
      statement:
        'Retrying ends after a number of attempts, after a total time, or when a budget that all calls share is empty.',
      reason:
        'Three layers that each try three times send 27 requests for one click, to a server that is already down.',
    },
    {
      id: 'RES-09',
      kind: 'run',
      title: 'Once by itself, then ask',
      statement:
        'While a user waits, the app tries once more and shows that it does. After that it offers a Retry button with a growing pause, if repeating is safe, and says that it is. If not, it offers a status check, or support with a reference.',
      reason:
        'Long silent retries look like a frozen page, and a Retry button on a payment can charge twice.',
    },
    {
      id: 'RES-10',
      kind: 'run',
      title: 'Circuit breaker',
      statement:
        'After a run of failures, calls to that dependency fail at once without being sent. A single probe later decides whether traffic resumes.',
      reason:
        'The user gets the fallback without waiting, and the dependency gets the quiet that it needs to recover.',
    },
    {
      id: 'RES-11',
      kind: 'run',
      title: 'Bulkhead',
      statement:
        'Only so many calls to a dependency run at once. A short queue holds the next ones, and when it is full the least important give way.',
      reason:
        'One slow service must not take every connection, and an endless queue only turns overload into delay.',
    },
    {
      id: 'RES-12',
      kind: 'run',
      title: 'One intent, one key',
      statement:
        'What the user means to do gets one idempotency key, or a stable id to upsert on. Doing it again returns the first result.',
      reason:
        'People press the button again when nothing seems to happen. That must not make a second order.',
    },
    {
      id: 'RES-13',
      kind: 'run',
      title: 'The newest request wins',
      statement:
        'An answer is dropped if a newer request has been made since, whichever comes back first.',
      reason:
        'Otherwise a slow answer for the old filter replaces the right one, and the page contradicts its own controls.',
    },
    {
      id: 'RES-14',
      kind: 'run',
      title: 'An outbox for accepted work',
      statement:
        'Work is saved before the user is told that it was accepted, and sent when the service is back. An item that keeps failing is set aside as a dead letter, to be replayed.',
      reason:
        '"Sent" is a promise that has to survive an outage and a reload, and one bad item must not block the rest.',
    },
    {
      id: 'RES-15',
      kind: 'run',
      title: 'A second provider',
      statement:
        'For a service that the business cannot do without, there is another provider or another way in.',
      reason:
        'Retries and breakers make an outage bearable. Only an alternative makes it invisible.',
    },
    {
      id: 'RES-16',
      kind: 'run',
      title: 'Feature flags',
      statement:
        'A feature can be switched off, or opened to a percentage of users, with no new release. When it goes off, all of it goes, even for someone who is using it.',
      reason:
        'A switch takes seconds and a rollback much longer. Half a feature is worse than none.',
    },
    {
      id: 'RES-17',
      kind: 'run',
      title: "Other people's scripts",
      statement:
        'A third-party script gets a time limit to load, is started inside a guard and has a substitute. The log tells a failure to load from a failure to start.',
      reason:
        'It changes without your release and is often blocked. The two failures have different owners.',
    },
    {
      id: 'RES-18',
      kind: 'run',
      title: 'Read-only mode',
      statement:
        'When the shop is overloaded or sign-in is down, it shows what it has cached, takes no changes and tells the user so.',
      reason: 'Most visitors only want to look, and that needs very little to be working.',
    },
    {
      id: 'RES-19',
      kind: 'run',
      title: 'Analytics stay out of the way',
      statement:
        'No user action waits for an analytics call. Events are held through an outage, and each confirmed state is reported exactly once.',
      reason: 'A tracker must never cost a sale, and numbers that count clicks or repeats mislead.',
    },
  ],
} satisfies RuleGroup
