import type { RuleGroup } from './types.ts'

export default {
  title: 'The API contract',
  rules: [
    {
      id: 'API-01',
      kind: 'run',
      title: 'One configured client',
      statement:
        'The base URL, the JSON headers and a timeout of 10 seconds are set once, on a client that every call shares. Nothing is sent through the global axios object.',
      reason:
        'Settings that are repeated at each call drift apart, and the global object has no timeout and is open to any library on the page.',
    },
    {
      id: 'API-02',
      kind: 'lint',
      title: 'No requests from components',
      statement:
        'A component asks the API layer for data. It never calls `fetch`, XHR or axios itself.',
      reason:
        'A call that bypasses the layer has no token, no timeout and no common error type, and nobody notices until it fails.',
    },
    {
      id: 'API-03',
      kind: 'run',
      title: 'Check data at the boundary',
      statement:
        "A schema gives each answer its type, verifies it and turns it into the app's own objects before any other code sees it.",
      reason:
        'A type annotation is only a hope. Unchecked data fails later, far from its cause, as `undefined` on a page.',
    },
    {
      id: 'API-04',
      kind: 'run',
      title: 'URLs name resources',
      statement:
        'Paths are plural nouns, nested by ownership, and every value that goes into one is encoded.',
      reason: 'A slash or question mark in a pasted-in value changes which resource is asked for.',
    },
    {
      id: 'API-05',
      kind: 'run',
      title: 'Lists have limits',
      statement:
        'A list takes a page, filters and a sort order, and has a default for each. Asking for more than the largest page is refused with 400.',
      reason:
        'An unbounded list is quick on the first day and takes the server down in the second year. A silent cap would hide missing rows.',
    },
    {
      id: 'API-06',
      kind: 'run',
      title: 'JSON in both directions',
      statement:
        'Callers hand over plain data and get plain data back. The client does the encoding, the parsing and the content type.',
      reason: 'Encoding by hand forgets the header in one place and parses twice in another.',
    },
    {
      id: 'API-07',
      kind: 'run',
      title: 'Long work is a job',
      statement:
        'Slow work is accepted at once with 202 and a `Location`. The client polls there until a 303 leads it to the result.',
      reason:
        'No connection has to stay open for minutes, and a timeout no longer loses work that is nearly done.',
    },
    {
      id: 'API-08',
      kind: 'run',
      title: 'One key style on each side',
      statement:
        'The server keeps its `snake_case` and the app its `camelCase`. One interceptor translates, at any depth.',
      reason:
        'Otherwise both spellings spread through the app, and the nested keys are the ones that get missed.',
    },
    {
      id: 'API-09',
      kind: 'run',
      title: 'Wrap fetch, never patch it',
      statement:
        'Extra behaviour goes into a new function around `fetch`. The global stays as it is, and a response that was inspected can still be read by its caller.',
      reason:
        "A patched global also sends your token with other people's requests, and a body can be read only once.",
    },
    {
      id: 'API-10',
      kind: 'run',
      title: 'The transport does not matter',
      statement:
        'On axios or on fetch, the client sends the same bytes, parses alike, rejects alike and runs the same interceptors.',
      reason:
        'The two differ by nature: fetch does not even reject a 500. With the differences hidden, changing transport is one line.',
    },
  ],
} satisfies RuleGroup
