import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createClient } from '@seawall/api-client'
import { nodeTransport } from '@seawall/api-client/node'
import { recommended } from '@seawall/interceptors'
import axios from 'axios'
import got from 'got'
import ky from 'ky'
import { ofetch } from 'ofetch'
import { request } from 'undici'
import { auth } from './fixtures.ts'
import { race, repeated } from './measure.ts'
import { printTable } from './report.ts'

/** Enough for several garbage collections in a turn, so that no client pays much for another's garbage. */
const count = 8000
const atATime = 50
const yardsticks = ['bare fetch', 'raw undici', 'ofetch']

function clientsOf(baseURL: string): Record<string, (path: string) => Promise<unknown>> {
  const onFetch = createClient({ baseURL, interceptors: recommended({ auth }) })
  const onNode = createClient({
    baseURL,
    transport: nodeTransport(),
    interceptors: recommended({ auth }),
  })
  const peers = { ofetch: ofetch.create({ baseURL }), axios: axios.create({ baseURL }) }
  return {
    'raw undici': async (path) => (await request(baseURL + path)).body.json(),
    'Seawall on `nodeTransport`, with `recommended` and a token': (path) => onNode.get(path),
    'bare fetch': async (path) => (await fetch(baseURL + path)).json() as Promise<unknown>,
    ofetch: (path) => peers.ofetch<unknown>(path),
    'Seawall on fetch, with `recommended` and a token': (path) => onFetch.get(path),
    ky: (path) => ky.get(baseURL + path).json(),
    got: (path) => got(baseURL + path).json(),
    axios: (path) => peers.axios.get(path),
  }
}

export async function throughput(): Promise<void> {
  const server = fork(join(import.meta.dirname, 'server.ts'))
  try {
    const [port] = (await once(server, 'message')) as [number]
    const contenders = Object.entries(clientsOf(`http://127.0.0.1:${port}`)).map(
      // Distinct URLs, or sharing would spare most of the requests.
      ([name, get]) => [name, repeated(count, (index) => get(`/items/${index}`), atATime)] as const,
    )
    const times = await race(Object.fromEntries(contenders), 9)
    const rows = Object.entries(times).map(([name, ms]) => [
      name,
      Math.round((count / ms) * 1000).toLocaleString('en'),
      ...yardsticks.map((other) => (times[other]! / ms).toFixed(2)),
    ])
    printTable(
      'Throughput',
      ['Client', 'Requests a second', ...yardsticks.map((name) => `Against ${name}`)],
      rows,
    )
  } finally {
    server.disconnect()
  }
}
