import { describe, expect, it, vi } from 'vitest'
import { after, boom, fail, finish, never, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import { batch, debounce, latest, singleFlight, throttle } from '../index.ts'

useFakeTime()
const aborted = { error: { name: 'AbortError' } }

it('singleFlight aborts its task only once every caller has left', async () => {
  const flights = singleFlight()
  const task = vi.fn(never)
  const controllers = [new AbortController(), new AbortController()]
  const calls = controllers.map(({ signal }) => watch(flights.run('a', task, { signal })))
  const seen = controllers.map((controller) => {
    controller.abort()
    return task.mock.calls[0][0].signal.aborted
  })
  await tick()
  expect([seen, task.mock.calls.length, flights.size]).toEqual([[false, true], 1, 0])
  expect(calls).toMatchObject([aborted, aborted])
})

it('singleFlight does not keep a failure', async () => {
  const flights = singleFlight()
  await expect(flights.run('a', fail)).rejects.toBe(boom)
  expect(await flights.run('a', () => 1)).toBe(1)
})

it('latest never resolves a replaced call, even one that ignores its signal', async () => {
  const search = latest((ms) => after(ms, ms))
  const slow = watch(search(100))
  await tick(10)
  expect(await finish(search(20))).toEqual({ value: 20, at: 30 })
  expect(slow).toMatchObject({ ...aborted, at: 10 })
})

it('debounce runs the last call alone, and can be cancelled', async () => {
  const call = vi.fn((text) => text)
  const search = debounce(call, 100)
  void search('a')
  await tick(99)
  expect(await finish(search('ab'))).toEqual({ value: 'ab', at: 199 })
  void search('abc')
  await tick(1)
  search.cancel()
  expect([vi.getTimerCount(), call.mock.calls.length]).toEqual([0, 1])
})

describe('throttle', () => {
  it('sends the first input, then the newest one', async () => {
    const save = throttle((value) => value, 100)
    const calls = []
    for (const value of [1, 2, 3]) {
      calls.push(watch(save(value)))
      await tick(10)
    }
    await tick(100)
    expect(calls).toEqual([
      { value: 1, at: 0 },
      { value: 3, at: 100 },
      { value: 3, at: 100 },
    ])
  })

  it('never overlaps two runs, and works after a cancel', async () => {
    const save = throttle((ms) => after(ms, ms), 100)
    watch(save(500))
    await tick()
    expect(await finish(save(1))).toEqual({ value: 1, at: 501 })
    const dropped = watch(save(2))
    save.cancel()
    expect((await finish(save(3))).value).toBe(3)
    expect(dropped).toMatchObject(aborted)
  })
})

describe('batch', () => {
  it('groups by size and time, and fails one item alone', async () => {
    const sendAll = vi.fn((items) => items.map((item) => (item === 2 ? boom : item * 10)))
    const load = batch(sendAll, { maxSize: 2 })
    const calls = [1, 2, 3].map((item) => watch(load(item)))
    await tick(10)
    expect(calls).toEqual([
      { value: 10, at: 0 },
      { error: boom, at: 0 },
      { value: 30, at: 10 },
    ])
    expect(sendAll).toHaveBeenCalledTimes(2)
  })

  it('sends nothing for a cancelled item', async () => {
    const controller = new AbortController()
    const load = batch((items) => items.map(() => items))
    watch(load(1, { signal: controller.signal }))
    controller.abort()
    expect(vi.getTimerCount()).toBe(0)
    expect((await finish(load(2))).value).toEqual([2])
  })

  it('refuses an answer of the wrong length', async () => {
    const { error } = await finish(batch(() => [])(1))
    expect(error.message).toBe('A batch of 1 items got 0 results')
  })
})
