import { seeded } from '@seawall/test-support/weather'
import { install } from '@sinonjs/fake-timers'
import type { MakeClient, Send } from './clients.ts'
import type { PlannedCall, Weather } from './weathers.ts'

const latency = 40
/** The server counts its capacity over stretches of this many milliseconds. */
const stretch = 200

interface Outcome extends PlannedCall {
  ok: boolean
}

export interface Run {
  outcomes: Outcome[]
  /** When each request reached the server. */
  arrivals: number[]
}

export const isTroubled = ({ trouble: [from, until] }: Weather, at: number): boolean =>
  at >= from && at < until

function serverOf(weather: Weather, arrivals: number[]): typeof fetch {
  const counts = new Map<number, number>()
  function statusFor(path: string): number | 'cut' {
    const now = Date.now()
    const place = Math.floor(now / stretch)
    const count = (counts.get(place) ?? 0) + 1
    counts.set(place, count)
    const capacity = weather.capacity?.(isTroubled(weather, now)) ?? Infinity
    return count > (capacity * stretch) / 1000
      ? 503
      : weather.answer(isTroubled(weather, now), path)
  }

  return async (input) => {
    arrivals.push(Date.now())
    const status = statusFor(new URL(input instanceof Request ? input.url : input).pathname)
    await new Promise((resolve) => setTimeout(resolve, latency))
    if (status === 'cut') throw new TypeError('fetch failed')
    return Response.json({}, { status })
  }
}

/** Runs `work` with timers, the time and chance under its control. */
export async function onVirtualClock<T>(
  seededRandom: () => number,
  work: (clock: ReturnType<typeof install>) => Promise<T>,
): Promise<T> {
  const { random } = Math
  const clock = install({
    toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'],
    loopLimit: 1e6,
  })
  Math.random = seededRandom
  try {
    return await work(clock)
  } finally {
    Math.random = random
    clock.uninstall()
  }
}

/** Plays a weather with real clients. */
export function simulate(weather: Weather, makeClient: MakeClient, seed: number): Promise<Run> {
  return onVirtualClock(seeded(seed), async (clock) => {
    const run: Run = { outcomes: [], arrivals: [] }
    const send = serverOf(weather, run.arrivals)
    const clients: Send[] = []
    for (const call of weather.calls) {
      await clock.tickAsync(call.at - Date.now())
      const get = (clients[call.client] ??= makeClient(send))
      const end = (ok: boolean) => (): number => run.outcomes.push({ ...call, ok })
      void get(call.path).then(end(true), end(false))
    }
    await clock.runAllAsync()
    if (run.outcomes.length < weather.calls.length) throw new Error('A call never ended.')
    return run
  })
}
