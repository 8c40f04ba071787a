import { expect, it } from 'vitest'
import { explain } from './explain.ts'

const failed = (kind, more) => ({ ok: false, status: 0, attempts: 1, kind, ...more })
const waited = (reason) => [{ type: 'wait', reason }]

it.each([
  [{ spans: waited('recovering') }, 'It is waiting for the server to come back.'],
  [
    { end: { ok: true, attempts: 0 }, spans: waited('join') },
    'It shared the answer of an identical read.',
  ],
  [
    { end: { ok: true, attempts: 2 }, cache: { stale: true, age: 120_000 } },
    'The server failed, so the cache gave a stale copy, 2 min old.',
  ],
  [{ end: failed('aborted') }, 'The app cancelled it.'],
  [
    { end: failed('network', { outcomeUnknown: true }) },
    'No answer came, and the write was not repeated, because it may have taken effect.',
  ],
  [
    { end: failed('server', { status: 500, attempts: 4 }) },
    'The server answered 500 at the last of 4 attempts.',
  ],
  [
    { end: failed('unauthorized', { status: 401 }), refresh: 'refused' },
    'The token had expired, and the refresh was refused.',
  ],
  [
    { end: failed('rate-limited', { attempts: 0 }) },
    'It was not sent, because the server had asked for a cooldown.',
  ],
  [
    {
      end: failed('unavailable', { attempts: 0, code: 'CIRCUIT_OPEN' }),
      spans: waited('recovering'),
    },
    'It was not sent: its route had been failing, and a probe failed too.',
  ],
  [
    { end: failed('server', { status: 503 }), spans: waited('recovering') },
    'The server answered 503, and no probe got through while it was queued.',
  ],
  [
    { end: failed('conflict', { code: 'SUPERSEDED' }) },
    'It was not repeated, because a later write to its URL went first.',
  ],
  [{ end: failed('unauthorized') }, 'It was not repeated, because its sign-in had ended.'],
  [
    { end: failed('rate-limited') },
    'It was not repeated, because the server had asked for a cooldown.',
  ],
  [
    { end: failed('unavailable', { attempts: 0, code: 'CIRCUIT_OPEN' }), spans: waited('offline') },
    'It was not sent, because the browser stayed offline.',
  ],
  [
    { end: failed('client', { status: 200 }) },
    'The server answered 200 with an error in its body.',
  ],
  [
    { end: failed('server', { status: 500 }), refresh: 'failed', spans: [{ type: 'attempt' }] },
    'The server answered 500.',
  ],
])('explains a call (%#)', (call, sentence) =>
  expect(explain({ spans: [], ...call })).toBe(sentence),
)
