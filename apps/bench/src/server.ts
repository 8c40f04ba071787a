// The benchmark's server, in a process of its own. `throughput.ts` starts it.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

const server = createServer({ keepAliveTimeout: 60_000 }, (_, response) => {
  response.setHeader('content-type', 'application/json').end('{"id":7,"name":"Storm jacket"}')
})
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port))
process.on('disconnect', () => process.exit())
