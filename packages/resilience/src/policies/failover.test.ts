import { describe, expect, it, vi } from 'vitest'
import { fail, useFakeTime } from '../../test/fake-time.ts'
import * as r from '../index.ts'

useFakeTime()

describe('failover', () => {
  it('skips a provider whose own breaker is open', async () => {
    const policy = r.failover(['a', 'b'], { policy: () => r.circuitBreaker({ failures: 1 }) })
    const task = vi.fn(({ provider }) => (provider === 'a' ? fail() : provider))
    expect([await policy.run(task), await policy.run(task)]).toEqual(['b', 'b'])
    expect(task.mock.calls.map(([{ provider }]) => provider)).toEqual(['a', 'b', 'b'])
  })

  it('does not repeat elsewhere a write that may have happened', async () => {
    const task = vi.fn(() => Promise.reject({ outcomeUnknown: true }))
    await expect(r.failover(['a', 'b']).run(task)).rejects.toEqual({ outcomeUnknown: true })
    expect(task).toHaveBeenCalledOnce()
  })
})
