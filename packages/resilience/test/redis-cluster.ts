import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort, startRedis } from '@seawall/test-support/node'
import { Redis } from 'ioredis'
import { vi } from 'vitest'

const slotRanges = [
  [0, 5460],
  [5461, 10_922],
  [10_923, 16_383],
]

/** Three nodes on loopback, each with a third of the slots. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'seawall-cluster-'))
  const nodes = []
  for (const [first, last] of slotRanges) {
    const bus = await freePort()
    const flags = ['--cluster-enabled', 'yes', '--cluster-port', `${bus}`]
    const server = await startRedis(undefined, [
      ...flags,
      '--cluster-config-file',
      join(folder, `${bus}.conf`),
    ])
    const admin = new Redis(server.url)
    await admin.call('CLUSTER', 'ADDSLOTSRANGE', first, last)
    for (const other of nodes)
      await admin.call('CLUSTER', 'MEET', '127.0.0.1', other.port, other.bus)
    nodes.push({ ...server, bus, admin })
  }
  const isReady = async ({ admin }) =>
    (await admin.call('CLUSTER', 'INFO')).includes('cluster_state:ok')
  await vi.waitUntil(async () => (await Promise.all(nodes.map(isReady))).every(Boolean), 50_000)

  async function stop() {
    for (const { admin } of nodes) admin.disconnect()
    await Promise.all(nodes.map((node) => node.stop()))
    rmSync(folder, { recursive: true })
  }
  return { nodes, stop }
}
