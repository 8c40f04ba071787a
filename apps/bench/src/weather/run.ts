import { writeFile } from 'node:fs/promises'
import { printTable } from '../report.ts'
import { clients } from './clients.ts'
import { plot, type Chart } from './plot.ts'
import { isTroubled, simulate, type Run } from './simulate.ts'
import { weathers, type Weather } from './weathers.ts'

const seed = 2026
const plotted: Record<string, string> = { 'Restart of 3 s': 'restart', 'Outage of 30 s': 'outage' }

/** Of the calls begun in the trouble: the share that succeed, and the requests sent in it for each. */
function summary(weather: Weather, { outcomes, arrivals }: Run): string {
  const begun = outcomes.filter(({ at }) => isTroubled(weather, at))
  const judged = begun.filter(({ path }) => weather.judges?.(path) ?? true)
  const succeeded = judged.filter(({ ok }) => ok).length / judged.length
  const sent = arrivals.filter((at) => isTroubled(weather, at)).length / begun.length
  const outside = outcomes.filter(({ at, ok }) => !ok && !isTroubled(weather, at)).length
  return `${(succeeded * 100).toFixed(0)}%, ${sent.toFixed(2)}${outside ? ` (${outside})` : ''}`
}

function perSecond(times: number[], seconds: number): number[] {
  const counts = Array<number>(seconds).fill(0)
  for (const at of times) if (at < seconds * 1000) counts[Math.floor(at / 1000)]! += 1
  return counts
}

async function draw(file: string, weather: Weather, runs: [string, Run][]): Promise<void> {
  const seconds = Math.ceil(weather.calls.at(-1)!.at / 1000)
  const chart = (title: string, timesOf: (run: Run) => number[]): Chart => ({
    title,
    series: runs.map(([name, run]) => ({ name, values: perSecond(timesOf(run), seconds) })),
  })
  const charts = [
    chart('Calls that succeed, by the second in which they began', ({ outcomes }) =>
      outcomes.filter(({ ok }) => ok).map(({ at }) => at),
    ),
    chart('Requests a second at the server', ({ arrivals }) => arrivals),
  ]
  const [from, until] = weather.trouble
  const target = new URL(`../../../../docs/images/${file}.svg`, import.meta.url)
  await writeFile(target, plot(charts, [from / 1000, until / 1000]))
}

async function play(names: string[]): Promise<void> {
  const rows = []
  for (const name of names) {
    const weather = weathers[name]!
    const runs: [string, Run][] = []
    for (const [client, make] of Object.entries(clients))
      runs.push([client, await simulate(weather, make, seed)])
    rows.push([name, ...runs.map(([, run]) => summary(weather, run))])
    if (plotted[name]) await draw(plotted[name], weather, runs)
  }
  const title =
    'Weather: calls that succeed, requests for each call (calls that fail outside the trouble)'
  printTable(title, ['Weather', ...Object.keys(clients)], rows)
}

export const weather = (): Promise<void> => play(Object.keys(weathers))

export const outage = (): Promise<void> => play(['Outage of 30 s'])
