import {
  connectionOf,
  type CacheInterceptor,
  type DestinationHealth,
  type Session,
} from '@seawall/interceptors'
import { h, type VNode } from 'vue'
import type { Call } from '../history/call.ts'
import { duration } from '../history/duration.ts'
import { creditSwitches } from '../history/explain.ts'
import { maskUrl } from '../history/mask.ts'
import { switchBehindFailures } from '../history/trace-to-switches.ts'
import type { Client, Model } from '../model.ts'

type Cell = string | VNode

function table(columns: string[], rows: Cell[][], whenEmpty: string): VNode {
  if (rows.length === 0) return h('p', { class: 'empty' }, whenEmpty)
  const heading = (name: string): VNode => h('th', { scope: 'col' }, name)
  const cell = (content: Cell): VNode => h('td', [content])
  const row = (cells: Cell[]): VNode => h('tr', cells.map(cell))
  return h('table', [h('thead', h('tr', columns.map(heading))), h('tbody', rows.map(row))])
}

const badge = (text: string, tone: string): VNode => h('span', { class: ['badge', tone] }, text)

/** Clients may share a session or a cache. */
const distinct = <T>(items: (T | undefined)[]): T[] => [
  ...new Set(items.filter((item) => item !== undefined)),
]

function destinationsOf(clients: Client[]): DestinationHealth[] {
  try {
    return connectionOf(clients.flatMap(({ interceptors }) => interceptors)).destinations
  } catch {
    // Retry and the circuit breaker are both left out, so nothing keeps a record.
    return []
  }
}

const healthTones = { healthy: 'good', recovering: 'pending', down: 'bad', offline: 'bad' }

const healthMeanings = {
  recovering: 'While a destination is recovering, retries queue and one probes.',
  down: 'While a destination is down, a failed attempt is not retried.',
  offline: 'While the browser is offline, retries wait for the connection.',
}

/** What a state does to calls, and which switch brought it about. */
function notesOn({ destination, state }: DestinationHealth, calls: Call[]): string[] {
  if (state === 'healthy') return []
  const related = calls.filter(({ start }) => destination.includes(start.origin))
  // The browser, and a dependency that the app has named, have no origin.
  const cause = switchBehindFailures(related.length > 0 ? related : calls)
  return cause ? [healthMeanings[state], creditSwitches([cause])] : [healthMeanings[state]]
}

export function healthView({ clients, history }: Model): VNode {
  const destinations = destinationsOf(clients)
  const rows = destinations.map(({ destination, scope, state, waiting }) => [
    h('code', destination),
    scope,
    badge(state, healthTones[state]),
    `${waiting}`,
  ])
  const notes = distinct(destinations.flatMap((health) => notesOn(health, history.calls)))
  return h('div', [
    notes.length > 0 && h('p', { class: 'why' }, notes.join(' ')),
    table(
      ['Destination', 'Scope', 'State', 'Calls waiting'],
      rows,
      'No destination has been called yet.',
    ),
  ])
}

function expiryOf({ tokens }: Partial<Session>, now: number): string {
  if (!tokens) return 'No token'
  if (!tokens.expiresAt) return 'Not stated'
  const left = tokens.expiresAt - now
  return left > 0 ? `In ${duration(left)}` : `${duration(-left)} ago`
}

export function sessionView(clients: Client[], now: number): VNode {
  const sources = distinct(clients.map(({ auth }) => auth as Partial<Session> | undefined))
  const rows = sources.map((source) =>
    source.status
      ? [
          badge(source.status, source.status === 'signed-in' ? 'good' : 'pending'),
          expiryOf(source, now),
        ]
      : ['A token source of your own', 'Not known'],
  )
  return table(['State', 'Token expires'], rows, 'No client has a session.')
}

export function cacheView(clients: Client[]): VNode {
  const caches = distinct(
    clients.map(({ cache }) => cache as Partial<CacheInterceptor> | undefined),
  )
  const rows = caches
    .flatMap((cache) => cache.entries?.() ?? [])
    .map(({ url, age, stale, tags }) => [
      h('code', maskUrl(url)),
      duration(Math.max(0, age)),
      stale ? badge('stale', 'pending') : badge('fresh', 'good'),
      tags.join(', '),
    ])
  const whenEmpty = caches.length > 0 ? 'The cache is empty.' : 'No client has a cache.'
  return table(['URL, without its query', 'Age', 'State', 'Tags'], rows, whenEmpty)
}
