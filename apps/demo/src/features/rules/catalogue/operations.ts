import type { RuleGroup } from './types.ts'

export default {
  title: 'Observability and operations',
  rules: [
    {
      id: 'OBS-01',
      kind: 'run',
      title: 'Structured logs',
      statement:
        "A log entry is a record with fields: when (with a zone), how severe, where, what event, which dependency, correlation id and anonymised user, the request's method, route, status and category, its timings, size and retries, and what was decided. Changes of state and cache hits are logged the same way.",
      reason: 'Fields can be filtered and counted during an incident. Sentences can only be read.',
    },
    {
      id: 'OBS-02',
      kind: 'run',
      title: 'Redact in one place',
      statement: 'Every record passes one function that takes out secrets and personal data.',
      reason:
        'Logs are copied widely and kept long, and the person writing a log call will not always remember.',
    },
    {
      id: 'OBS-03',
      kind: 'run',
      title: 'Debug logs by module',
      statement: 'A single setting turns detailed logging on, for the modules that it names.',
      reason: 'Debug lines can then stay in the code, silent until they are needed.',
    },
    {
      id: 'OBS-04',
      kind: 'run',
      title: 'Metrics and traces',
      statement:
        "The app measures traffic, errors, p50, p95 and p99, retries, cache hits, fallbacks, throttling, queue depth, calls per action and completed journeys, and keeps third parties separate. A trace splits a call's time into its parts.",
      reason: 'An average hides the slow calls, and a successful retry hides a failing dependency.',
    },
    {
      id: 'OBS-05',
      kind: 'run',
      title: 'Alert on trends',
      statement:
        'An alert needs trouble that lasts: an error budget burning, p95 climbing, continued 429s, an open breaker, an empty retry budget, many fallbacks or a queue that grows. It states its severity and the last good time, and links to the logs.',
      reason: 'People who are woken for every blip learn to ignore the alarm.',
    },
    {
      id: 'OBS-06',
      kind: 'run',
      title: 'Time each incident',
      statement:
        'For every incident, the record shows how long it took to notice, to respond and to recover.',
      reason:
        'The three have different remedies, and you cannot tell which to work on without measuring them.',
    },
    {
      id: 'OBS-07',
      kind: 'run',
      title: 'A status page',
      statement: 'A public page names the parts of the service that are in trouble.',
      reason: 'Users who can see that you know will wait instead of writing to support.',
    },
    {
      id: 'OBS-08',
      kind: 'run',
      title: 'Careful webhooks',
      statement:
        "A delivery's signature is checked, a repeat is ignored, events are handled in order, and one that fails or has a new shape is set aside and flagged. Each stage is logged by event id and digest, without the body.",
      reason:
        'Providers send late, twice and out of order, to an address that anybody can post to.',
    },
    {
      id: 'OBS-09',
      kind: 'run',
      title: 'Synthetic checks',
      statement:
        'A robot regularly tests that the service answers, and that a whole purchase can be made.',
      reason:
        'A health check stays green while checkout is broken, and at night no customer is there to tell you.',
    },
    {
      id: 'OBS-10',
      kind: 'run',
      title: 'Inject faults routinely',
      statement:
        'Tests make dependencies slow, dead, throttled, expired, blocked and offline on purpose.',
      reason: 'Recovery code that has never run usually does not work.',
    },
    {
      id: 'OBS-11',
      kind: 'guide',
      title: 'Know your dependencies',
      statement:
        'Every dependency is listed with its tier and its owner, and ranked by the damage of a failure, its likelihood, and the time to notice and repair it.',
      reason:
        'There is never time to protect everything, so the order of work should come from the risk.',
    },
    {
      id: 'OBS-12',
      kind: 'guide',
      title: 'A runbook',
      statement:
        'Written steps say how to confirm an incident, limit it, tell users, roll back and learn from it. Escalation, drills and probes from other regions run to a timetable.',
      reason: 'Nobody thinks well during an outage, so the thinking is done beforehand.',
    },
  ],
} satisfies RuleGroup
