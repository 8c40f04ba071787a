import { writeFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { startServer } from '../loopback.ts'
import { printTable } from '../report.ts'
import { clients } from './clients.ts'
import { plot } from './plot.ts'

const crowd = 200
const callsEachSecond = 2
const rate = crowd * callsEachSecond
const capacity = rate * 1.5
/** In seconds. */
const [downFrom, downUntil, end] = [5, 35, 50]

interface Run {
  /** By second: requests that arrived, and calls begun then that succeeded. */
  requests: number[]
  successes: number[]
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

/** Users do not slow down for an outage, so each call begins on time, whatever became of the last. */
async function run(makeClient: (typeof clients)[string]): Promise<Run> {
  const server = await startServer()
  const startAt = Date.now() + 500
  const successes = Array<number>(end).fill(0)
  const pending: Promise<unknown>[] = []
  const gets = Array.from({ length: crowd }, () => makeClient(server.url))
  try {
    await server.send({ startAt, downFrom: downFrom * 1000, downUntil: downUntil * 1000, capacity })
    for (let call = 0; call < rate * end; call++) {
      const wait = startAt + (call * 1000) / rate - Date.now()
      if (wait > 0) await sleep(wait)
      pending.push(
        gets[call % crowd]!(`/items/${call}`).then(
          () => successes[Math.floor(call / rate)]!++,
          () => undefined,
        ),
      )
    }
    await Promise.all(pending)
    const tenths = await server.send('report')
    return {
      successes,
      requests: successes.map((_, second) => sum(tenths.slice(second * 10, second * 10 + 10))),
    }
  } finally {
    server.stop()
  }
}

function summary({ requests, successes }: Run): string[] {
  const peak = (seconds: number): string =>
    Math.max(...requests.map((_, at) => sum(requests.slice(at, at + seconds)) / seconds)).toFixed(0)
  const recovery = successes.slice(downUntil).findLastIndex((count) => count < rate * 0.95) + 1
  return [
    (sum(requests.slice(downFrom, downUntil)) / (rate * (downUntil - downFrom))).toFixed(2),
    peak(1),
    peak(5),
    `${((sum(successes) / (rate * end)) * 100).toFixed(1)}%`,
    recovery < end - downUntil ? `${recovery} s` : 'never',
  ]
}

export async function outage(): Promise<void> {
  const runs: [string, Run][] = []
  for (const [name, makeClient] of Object.entries(clients)) runs.push([name, await run(makeClient)])
  const head = [
    'Client',
    'Requests a call, in the outage',
    'Peak a second',
    'Peak a second, over 5 s',
    'Calls that succeed',
    'Time to recover',
  ]
  printTable(
    'Outage',
    head,
    runs.map(([name, result]) => [name, ...summary(result)]),
  )
  const series = runs.map(([name, { requests }]) => ({ name, values: requests }))
  await writeFile(
    new URL('../../../../docs/images/outage.svg', import.meta.url),
    plot(series, [downFrom, downUntil]),
  )
}
