import { describe, expect, it, vi } from 'vitest'
import { after, boom, fail, finish, useFakeTime } from '../../test/fake-time.ts'
import * as r from '../index.ts'

useFakeTime()

describe('hedge', () => {
  it('takes the first success and aborts only the loser', async () => {
    const task = vi.fn(({ attempt }) => after(attempt ? 10 : 900, attempt))
    expect(await finish(r.hedge({ delay: 100 }).run(task))).toEqual({ value: 1, at: 110 })
    expect(task.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true, false])
  })

  it('fails only when no copy is left', async () => {
    const task = ({ attempt }) => after(attempt ? 10 : 500).then(fail)
    expect(await finish(r.hedge({ delay: 100 }).run(task))).toEqual({ error: boom, at: 500 })
  })

  it('stops at its budget', async () => {
    const task = vi.fn(() => after(900))
    const budget = r.retryBudget({ capacity: 1 })
    await finish(r.hedge({ delay: 10, attempts: 5, budget }).run(task))
    expect(task).toHaveBeenCalledTimes(2)
  })
})
