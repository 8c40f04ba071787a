import { createMonitor } from '@seawall/resilience'
import { expect, it } from 'vitest'
import { recommended, withMonitor } from '../index.ts'
import { onBothTransports } from '../../test/connect.ts'

const retry = { attempts: 3, base: 0 }

onBothTransports('withMonitor', (connect) => {
  it('feeds a monitor', async () => {
    const monitor = createMonitor()
    const perCall = [withMonitor(monitor, { dependency: () => 'shop' })]
    const { api } = await connect(
      [{ status: 429 }, {}, { status: 404 }, { status: 500 }],
      recommended({ retry, perCall }),
    )
    for (let call = 0; call < 3; call++) await api.get('/').catch(() => {})
    expect(monitor.snapshot().dependencies).toMatchObject([
      { dependency: 'shop', calls: 3, failures: 1, retries: 3, throttled: 1 },
    ])
  })
})
