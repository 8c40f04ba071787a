// Generated weathers: an app's calls, and a server with one or two things wrong. Times are in milliseconds.

export interface PlannedCall {
  id: number
  at: number
  /** Which of the app's clients makes it. */
  client: number
  /** Who it is for, where one client serves many. */
  user: string | undefined
  method: 'GET' | 'POST'
  /** With its query. No two calls have the same. */
  url: string
  /** Which part of the API it asks for. */
  part: number
}

export interface Reply {
  after: number
  /** `cut` loses the connection. `refused` makes none. */
  status: number | 'cut' | 'refused'
  headers?: Record<string, string>
}

export interface Weather {
  calls: PlannedCall[]
  /** The reply to a call's attempt, counted from 0. Every client meets the same luck. */
  reply: (call: PlannedCall, attempt: number, at: number) => Reply
}

/** A number from 0 to 1 that depends on these numbers alone. */
function chance(...numbers: number[]): number {
  let hash = 0x9e3779b9
  for (const number of numbers) {
    hash = Math.imul(hash ^ number, 0x85ebca6b)
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
    hash ^= hash >>> 16
  }
  return (hash >>> 0) / 2 ** 32
}

export function seeded(seed: number): () => number {
  let draws = 0
  return () => chance(seed, draws++)
}

const pickBy =
  (random: () => number) =>
  <T>(choices: readonly T[]): T =>
    choices[Math.floor(random() * choices.length)]!

const parts = ['profile', 'tickets', 'comments', 'labels', 'search']
const span = 30_000

type Addressing = (part: string, id: number) => string

const addressings: Addressing[] = [
  (part, id) => `/${part}/${id}`,
  (part, id) => `/api/v2/${part}?cursor=${id}`,
  (part, id) => `/api/teams/${id % 7}/${part}?call=${id}`,
  (part, id) => `/rpc?name=${part}&call=${id}`,
]

const troubles: Reply[] = [
  { after: 2, status: 'refused' },
  { after: 60, status: 'cut' },
  { after: 120_000, status: 'cut' },
  { after: 60, status: 500 },
  { after: 10, status: 502 },
  { after: 10, status: 503 },
  { after: 4000, status: 504 },
  { after: 10, status: 429, headers: { 'retry-after': '15' } },
  { after: 10, status: 503, headers: { 'retry-after': '3' } },
]

type Reach = (call: PlannedCall, luck: number) => boolean

const reaches: Reach[] = [
  () => true,
  ({ part }) => part === 0,
  ({ part }) => part > 2,
  ({ user, id }) => (user ? user === 'user-0' : id % 7 === 0),
  (_, luck) => luck < 0.15,
  (_, luck) => luck < 0.4,
]

/** Bursts of calls at random times: single clicks, or whole pages. */
function planCalls(random: () => number): PlannedCall[] {
  const pick = pickBy(random)
  const address = pick(addressings)
  const { clients, users } = pick([
    { clients: 1, users: 0 },
    { clients: 6, users: 0 },
    { clients: 1, users: 6 },
  ])
  const burst = pick([1, 1, parts.length])
  const meanGap = burst * pick([200, 400, 1200])
  const writeShare = pick([0.1, 0.3, 1])
  const calls: PlannedCall[] = []
  for (let at = 0; at < span; at += Math.ceil(2 * meanGap * random())) {
    const client = Math.floor(random() * clients)
    const user = users ? `user-${Math.floor(random() * users)}` : undefined
    const firstPart = Math.floor(random() * parts.length)
    for (let place = 0; place < burst; place++) {
      const [id, part] = [calls.length, (firstPart + place) % parts.length]
      const method = random() < writeShare ? 'POST' : 'GET'
      calls.push({ id, at, client, user, method, url: address(parts[part]!, id), part })
    }
  }
  return calls
}

export function generateWeather(seed: number): Weather {
  const random = seeded(seed)
  const pick = pickBy(random)
  const latency = pick([30, 30, 250, 250, 1200, 4000])
  const spells = Array.from({ length: pick([1, 1, 2]) }, () => {
    const from = random() * (span / 2)
    const until = from + pick([400, 1500, 3000, 8000, 25_000])
    return { from, until, trouble: pick(troubles), reaches: pick(reaches) }
  })
  return {
    calls: planCalls(random),
    reply(call, attempt, at) {
      const luck = chance(seed, call.id, attempt)
      const spell = spells.find(
        ({ from, until, reaches }) => at >= from && at < until && reaches(call, luck),
      )
      const after = Math.ceil(latency * (0.5 + chance(seed, call.id, attempt, 1)))
      return spell?.trouble ?? { after, status: 200 }
    },
  }
}

/** Whether plain fetch, with a timeout of 10 s, gets this call. */
export const isSound = ({ reply }: Weather, call: PlannedCall): boolean =>
  reply(call, 0, call.at).status === 200

export interface Arrival {
  call: PlannedCall
  at: number
  authorization: string | null
  reply: Reply
}

/** A fetch that plays the weather on whatever clock is installed. `overrule` may give another reply. */
export function weatherServer(
  weather: Weather,
  overrule?: () => Reply | undefined,
): { fetch: typeof fetch; arrivals: Arrival[] } {
  const began = performance.now()
  const byUrl = new Map(weather.calls.map((call) => [call.url, { call, attempts: 0 }]))
  const arrivals: Arrival[] = []
  const send: typeof fetch = (input, init) => {
    const request = input instanceof Request ? input : undefined
    const { pathname, search } = new URL(request?.url ?? (input as string | URL))
    const known = byUrl.get(pathname + search)!
    const at = performance.now() - began
    const reply = overrule?.() ?? weather.reply(known.call, known.attempts++, at)
    const authorization = new Headers(init?.headers ?? request?.headers).get('authorization')
    arrivals.push({ call: known.call, at, authorization, reply })
    return deliver(reply, init?.signal ?? request?.signal)
  }
  return { fetch: send, arrivals }
}

function deliver(
  { after, status, headers }: Reply,
  signal?: AbortSignal | null,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      if (typeof status === 'number') return resolve(Response.json({}, { status, headers }))
      const code = status === 'cut' ? 'ECONNRESET' : 'ECONNREFUSED'
      reject(new TypeError('fetch failed', { cause: Object.assign(new Error(code), { code }) }))
    }, after)
    signal?.addEventListener('abort', () => {
      clearTimeout(timer)
      reject(signal.reason)
    })
  })
}
