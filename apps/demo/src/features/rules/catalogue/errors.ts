import type { RuleGroup } from './types.ts'

export default {
  title: 'Errors',
  rules: [
    {
      id: 'ERR-01',
      kind: 'run',
      title: 'One shape for every failure',
      statement:
        "A failure always has a `status`, a `code` and a `message`, which is the server's when it gave one. Without an answer the status is 0, the message points to the connection, and the code is `NETWORK_ERROR` or `TIMEOUT`. An answer that names no code gets `UNKNOWN_ERROR`.",
      reason:
        'Code that handles errors is the least tested in an app, so it should have only one case to get right.',
    },
    {
      id: 'ERR-02',
      kind: 'run',
      title: 'Three ways to fail',
      statement:
        'The error says whether the server said no, nothing came back, or the call was wrong before it left.',
      reason: 'Each needs another reaction: show the reason, try again, or fix the code.',
    },
    {
      id: 'ERR-03',
      kind: 'run',
      title: 'Problem details, read once',
      statement:
        'A single parser reads the type, title, status, detail and instance of an RFC 9457 problem. What concerns a field goes to the form, and the rest to the notifications.',
      reason: 'When each page parses errors for itself, each one drops a different part.',
    },
    {
      id: 'ERR-04',
      kind: 'run',
      title: 'A 400 belongs to the form',
      statement:
        'A request that the server found invalid is not sent again. Each complaint is shown beside its field.',
      reason:
        'The same input will get the same answer. Only the user can change it, and they need to know where.',
    },
    {
      id: 'ERR-05',
      kind: 'run',
      title: 'Forbidden and missing',
      statement:
        'A 403 takes the user to a page that says access is denied. A 404 leaves the API layer as an error that names the missing thing.',
      reason: 'Neither is an outage, and "something went wrong" invites retries that cannot work.',
    },
    {
      id: 'ERR-06',
      kind: 'run',
      title: 'No failure behind a 200',
      statement:
        'Our server reports failure with a status. Where an old one answers 200 with `{ "error": true }`, one interceptor makes a real error of it.',
      reason:
        'Retries, caches and monitoring all trust the status, and so does every caller who forgets to look inside.',
    },
    {
      id: 'ERR-07',
      kind: 'run',
      title: 'A reference, not a stack',
      statement:
        'After a server error the user sees an id to quote. SQL, stack traces and the names of upstream services stay in the log.',
      reason:
        'Internals help an attacker and nobody else. The id lets support find them in seconds.',
    },
    {
      id: 'ERR-08',
      kind: 'run',
      title: 'Global handlers do not swallow',
      statement:
        'A shared handler hears of a failed call once, however many attempts it took. The caller still gets the rejection.',
      reason:
        'Three toasts for one failure are noise, and a swallowed error lets the caller carry on with nothing.',
    },
    {
      id: 'ERR-09',
      kind: 'run',
      title: 'Guards come first',
      statement:
        'Before a feature starts, it checks what it needs and warns the developer of what is absent. Without something essential it shows its error state. Without an extra it carries on.',
      reason:
        'Configuration goes stale and deploys stop halfway. A guard turns the resulting crash into a decision.',
    },
    {
      id: 'ERR-10',
      kind: 'run',
      title: 'One reporter for the uncaught',
      statement:
        'Errors from components, from plain scripts and from unhandled promises all arrive at one function, each with its stack.',
      reason:
        'The failures that nobody planned for are those you most need to hear of, and users do not open the console.',
    },
  ],
} satisfies RuleGroup
