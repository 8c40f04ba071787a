// The benchmark's server, in a process of its own. `loopback.ts` starts it.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Plan } from './loopback.ts'

const slot = 100
let plan: Plan | undefined
/** The requests that arrived in each tenth of a second since the plan began. */
let arrivals: number[] = []

function isServed(): boolean {
  if (!plan) return true
  const elapsed = Date.now() - plan.startAt
  const index = Math.max(0, Math.floor(elapsed / slot))
  arrivals[index] = (arrivals[index] ?? 0) + 1
  const isDown = elapsed >= plan.downFrom && elapsed < plan.downUntil
  return !isDown && arrivals[index] <= (plan.capacity * slot) / 1000
}

const server = createServer({ keepAliveTimeout: 60_000 }, (_, response) => {
  response.writeHead(isServed() ? 200 : 503, { 'content-type': 'application/json' })
  response.end('{"id":7,"name":"Storm jacket"}')
})
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port))

process.on('message', (next: Plan | 'report') => {
  if (next !== 'report') [plan, arrivals] = [next, []]
  process.send!(Array.from(arrivals, (count = 0) => count))
})
process.on('disconnect', () => process.exit())
