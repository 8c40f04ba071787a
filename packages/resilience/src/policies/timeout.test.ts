import { describe, expect, it, vi } from 'vitest'
import { finish, never, useFakeTime } from '../../test/fake-time.ts'
import * as r from '../index.ts'

useFakeTime()

describe('timeout', () => {
  it('ends the wait for a task that ignores its signal, and aborts it', async () => {
    const task = vi.fn(never)
    const { error, at } = await finish(r.timeout(50).run(task))
    expect(error).toBeInstanceOf(r.TimeoutError)
    expect([at, task.mock.calls[0][0].signal.reason]).toEqual([50, error])
  })

  it('is a total deadline outside retry', async () => {
    const policy = r.compose(r.timeout(250), r.retry({ base: 0, attempts: 9 }), r.timeout(100))
    expect(await finish(policy.run(never))).toMatchObject({ at: 250, error: { timeout: 250 } })
  })

  it('does not start a task whose deadline has passed', async () => {
    const task = vi.fn()
    await expect(r.timeout().run(task, { deadline: 0 })).rejects.toThrow(r.TimeoutError)
    expect(task).not.toHaveBeenCalled()
  })

  it('takes a duration that setTimeout cannot', async () => {
    expect((await finish(r.timeout(2 ** 33).run(never))).at).toBe(2 ** 33)
  })
})
