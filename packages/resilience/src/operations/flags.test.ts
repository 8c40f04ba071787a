import { expect, it, vi } from 'vitest'
import { fail, finish, never, tick, useFakeTime } from '../../test/fake-time.ts'
import { createFlags } from '../index.ts'

useFakeTime()

it('rolls out to a stable share that only grows, and a kill switch wins', () => {
  const flags = createFlags({ defaults: { beta: { rollout: 20 } } })
  const users = Array.from({ length: 5000 }, (_, index) => `user-${index}`)
  const chosen = users.filter((user) => flags.isEnabled('beta', user))
  expect(chosen.length / users.length).toBeCloseTo(0.2, 1)
  flags.override('beta', { rollout: 50 })
  expect(chosen.every((user) => flags.isEnabled('beta', user))).toBe(true)
  expect([flags.isEnabled('beta'), flags.isEnabled('toString')]).toEqual([false, false])
  flags.override('beta', { enabled: false, rollout: 100 })
  expect(flags.isEnabled('beta', chosen[0])).toBe(false)
})

it('keeps the last known rules through a failure, a hang, junk and a reload', async () => {
  const stored = new Map()
  const storage = {
    getItem: (key) => stored.get(key),
    setItem: (key, text) => stored.set(key, text),
  }
  const load = vi.fn(() => ({ chat: false, beta: 'yes' }))
  const options = { defaults: { chat: true, beta: false }, load, storage }
  const flags = createFlags(options)
  await flags.refresh()
  for (const fault of [fail, never, () => '<html>']) {
    load.mockImplementation(fault)
    expect((await finish(flags.refresh())).value).toBe(false)
  }
  expect([flags.rules, createFlags(options).rules]).toEqual(
    Array(2).fill({ chat: false, beta: false }),
  )
})

it('polls until it is closed, and notifies of changes only', async () => {
  const flags = createFlags({
    defaults: { chat: true },
    load: () => ({ chat: Date.now() < 150 }),
    refreshEvery: 100,
  })
  const listener = vi.fn()
  flags.subscribe(listener)
  await flags.refresh()
  await tick(500)
  flags.close()
  expect([listener.mock.calls.length, flags.isEnabled('chat'), vi.getTimerCount()]).toEqual([
    1,
    false,
    0,
  ])
})
