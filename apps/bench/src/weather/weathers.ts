export interface PlannedCall {
  /** All times are in milliseconds. */
  at: number
  client: number
  path: string
}

export interface Weather {
  calls: PlannedCall[]
  /** When the trouble begins and ends. */
  trouble: [from: number, until: number]
  /** A status, or `cut` for a lost connection. */
  answer: (isTroubled: boolean, path: string) => number | 'cut'
  /** Requests a second, beyond which the server answers 503. */
  capacity?: (isTroubled: boolean) => number
  /** Picks the calls whose fate counts. By default, all. */
  judges?: (path: string) => boolean
}

interface Traffic {
  clients: number
  /** Calls a second, of all clients together. */
  rate: number
  seconds: number
  pathAt?: (at: number) => string
}

/** Users do not slow down for trouble, so each call begins on time, whatever became of the last. */
function traffic({ clients, rate, seconds, pathAt = () => '/items' }: Traffic): PlannedCall[] {
  return Array.from({ length: rate * seconds }, (_, id) => {
    const at = Math.floor((id / rate) * 1000)
    return { at, client: id % clients, path: `${pathAt(at)}/${id}` }
  })
}

/** Visitors arrive evenly over a stretch of time, and each makes these calls at once. */
function visits(
  visitors: number,
  [from, until]: Weather['trouble'],
  paths: string[],
): PlannedCall[] {
  return Array.from({ length: visitors }, (_, client) => {
    const at = from + Math.floor(((until - from) * client) / visitors)
    return paths.map((path, id) => ({ at, client, path: `${path}/${id}` }))
  }).flat()
}

function serverAway(seconds: number, status = 503, clients = 30): Weather {
  return {
    calls: traffic({ clients, rate: 60, seconds: seconds + 15 }),
    trouble: [3000, 3000 + seconds * 1000],
    answer: (isTroubled) => (isTroubled ? status : 200),
    capacity: () => 90,
  }
}

function gap(seconds: number, visitors: number, paths: string[]): Weather {
  const trouble: Weather['trouble'] = [1000, 1000 + seconds * 1000]
  return {
    calls: visits(visitors, trouble, paths),
    trouble,
    answer: (isTroubled) => (isTroubled ? 'cut' : 200),
  }
}

const page = ['/me', '/items', '/cart', '/orders', '/items', '/flags']
const isBroken = (path: string): boolean => path.startsWith('/v1/reports')

export const weathers: Record<string, Weather> = {
  'Restart of 1 s': serverAway(1),
  'Restart of 3 s': serverAway(3),
  'A page loads in a gap of 2 s': gap(2, 40, page),
  'A lone call in a gap of 1 s': gap(1, 100, ['/items']),
  'Outage of 30 s': serverAway(30),
  'The same, with one busy client': serverAway(30, 503, 1),
  'Every route answers 500 for 30 s': serverAway(30, 500),
  'One request in five fails': {
    calls: traffic({ clients: 30, rate: 60, seconds: 20 }),
    trouble: [0, 20_000],
    answer: () => (Math.random() < 0.2 ? 503 : 200),
  },
  'Capacity falls to 60% for 20 s': {
    ...serverAway(20, 200),
    capacity: (isTroubled) => (isTroubled ? 36 : 90),
  },
  'One route answers 500: its neighbour': {
    calls: traffic({
      clients: 5,
      rate: 20,
      seconds: 20,
      pathAt: (at) => (at % 10_000 < 5000 ? '/v1/reports' : '/v1/items'),
    }),
    trouble: [0, 20_000],
    answer: (_, path) => (isBroken(path) ? 500 : 200),
    judges: (path) => !isBroken(path),
  },
}
