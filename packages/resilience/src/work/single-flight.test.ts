import { expect, it, vi } from 'vitest'
import { boom, fail, never, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import { singleFlight } from '../index.ts'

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
