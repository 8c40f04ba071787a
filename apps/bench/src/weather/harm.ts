import { generateWeather, isSound, seeded, weatherServer } from '@seawall/test-support/weather'
import { printTable } from '../report.ts'
import { clients, type MakeClient, type Send } from './clients.ts'
import { onVirtualClock } from './simulate.ts'

const weathers = 300
/** A call that takes longer counts as lost. */
const patience = 30_000

interface Totals {
  sound: number
  lost: number
  weathersWithLoss: number
  troubled: number
  saved: number
  extraRequests: number
}

function play(seed: number, makeClient: MakeClient, totals: Totals): Promise<void> {
  const weather = generateWeather(seed)
  return onVirtualClock(seeded(seed), async (clock) => {
    const server = weatherServer(weather)
    const senders: Send[] = []
    const served = new Set<number>()
    for (const { id, at, client, method, url, user } of weather.calls) {
      await clock.tickAsync(at - Date.now())
      const send = (senders[client] ??= makeClient(server.fetch))
      send(url, { method, headers: user ? { authorization: user } : {} }).then(
        () => Date.now() - at <= patience && served.add(id),
        () => undefined,
      )
    }
    await clock.runAllAsync()

    const sound = weather.calls.filter((call) => isSound(weather, call))
    const lost = sound.filter(({ id }) => !served.has(id)).length
    totals.sound += sound.length
    totals.lost += lost
    if (lost > 0) totals.weathersWithLoss += 1
    totals.troubled += weather.calls.length - sound.length
    totals.saved += served.size - (sound.length - lost)
    totals.extraRequests += server.arrivals.length - weather.calls.length
  })
}

const percent = (part: number, whole: number, digits: number): string =>
  `${((100 * part) / whole).toFixed(digits)}%`

/** What each client does to calls that plain fetch would get, beside what it does for the others. */
export async function harm(): Promise<void> {
  const rows = []
  for (const [name, makeClient] of Object.entries(clients)) {
    const totals = {
      sound: 0,
      lost: 0,
      weathersWithLoss: 0,
      troubled: 0,
      saved: 0,
      extraRequests: 0,
    }
    for (let seed = 1; seed <= weathers; seed++) await play(seed, makeClient, totals)
    const { sound, lost, weathersWithLoss, troubled, saved, extraRequests } = totals
    rows.push([
      name,
      `${lost} of ${sound} (${percent(lost, sound, 2)}), in ${weathersWithLoss} weathers`,
      percent(saved, troubled, 0),
      (extraRequests / troubled).toFixed(2),
    ])
  }
  const head = ['Client', 'Sound calls lost', 'Troubled calls saved', 'Extra requests for each']
  printTable(`Harm: ${weathers} generated weathers`, head, rows)
}
