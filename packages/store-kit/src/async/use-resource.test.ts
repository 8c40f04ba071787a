import { expect, test, vi } from 'vitest'
import { computed, ref } from 'vue'
import { fakeClock, inScope, manual } from '../../test/fixtures.ts'
import { useResource } from '../index.ts'

test('follows its inputs, and only the newest fetch touches state or callbacks', async () => {
  const tick = fakeClock()
  const [id, api, onSuccess, onError] = [ref(1), manual(), vi.fn(), vi.fn()]
  const it = inScope(() =>
    useResource(({ signal }) => api.fn(id.value, signal), { onSuccess, onError }),
  )
  for (const next of [2, 3]) {
    id.value = next
    await tick()
  }
  expect(api.calls.map(({ args }) => [args[0], args[1].aborted])).toEqual([
    [1, true],
    [2, true],
    [3, false],
  ])
  api.calls[2].resolve('new')
  api.calls[0].resolve('old')
  api.calls[1].reject(new Error('old'))
  await tick()
  expect([it.data.value, it.status.value, it.updatedAt.value]).toEqual([
    'new',
    'success',
    Date.now(),
  ])
  expect([onSuccess.mock.calls, onError.mock.calls, vi.getTimerCount()]).toEqual([[['new']], [], 0])
})

test('its own data, and a computed that kept its value, do not fetch again', async () => {
  const tick = fakeClock()
  const n = ref(1)
  const isPositive = computed(() => n.value > 0)
  const it = inScope(() =>
    useResource(() => [...(it.data.value ?? []), isPositive.value], { immediate: false }),
  )
  await it.reload()
  await tick()
  expect(it.data.value).toEqual([true])
  const fetcher = vi.fn(() => isPositive.value)
  inScope(() => useResource(fetcher))
  n.value++
  await tick()
  expect([fetcher.mock.calls.length, it.data.value]).toEqual([1, [true]])
})

test.each([true, false])(
  'a synchronous throw ends loading, and a reload clears it first (keepData %s)',
  async (keepData) => {
    const fetcher = vi.fn(() => 'good')
    const it = inScope(() => useResource(fetcher, { keepData, immediate: false }))
    expect(it.status.value).toBe('idle')
    await it.reload()
    fetcher.mockImplementationOnce(() => JSON.parse(''))
    await it.reload()
    expect([it.status.value, it.loading.value, it.data.value]).toEqual([
      'error',
      false,
      keepData ? 'good' : undefined,
    ])
    void it.reload()
    expect([it.status.value, it.error.value]).toEqual(['loading', undefined])
  },
)

test('loading is bounded, also for a fetcher that ignores its signal', async () => {
  const tick = fakeClock()
  const api = manual()
  const it = inScope(() => useResource(api.fn, { timeout: 500 }))
  await tick(500)
  api.calls[0].resolve('late')
  await tick()
  expect([it.error.value.kind, it.data.value, api.calls[0].args[0].signal.aborted]).toEqual([
    'timeout',
    undefined,
    true,
  ])
  expect(() => useResource(api.fn, { timeout: NaN })).toThrow('timeout must be')
})

test('waits to be enabled, and ends with its scope', async () => {
  const tick = fakeClock()
  const [enabled, api] = [ref(false), manual()]
  const it = inScope(() => useResource(api.fn, { enabled }))
  expect([it.status.value, api.calls.length]).toEqual(['idle', 0])
  enabled.value = true
  await tick()
  it.stop()
  await it.reload()
  expect([api.calls.length, api.calls[0].args[0].signal.aborted, vi.getTimerCount()]).toEqual([
    1,
    true,
    0,
  ])
})

test('a watched getter that gives the same value again starts no load', async () => {
  const tick = fakeClock()
  const [ids, fetcher] = [ref(['a']), vi.fn()]
  inScope(() => useResource(fetcher, { watch: () => ids.value.join() }))
  for (const next of [['a'], ['b']]) {
    ids.value = next
    await tick()
  }
  expect(fetcher).toHaveBeenCalledTimes(2)
})

test('an edit outlasts the reload before it, but not the load of new input', async () => {
  const tick = fakeClock()
  const [id, api] = [ref(1), manual()]
  const it = inScope(() => useResource(api.fn, { watch: id, keepData: true }))
  it.data.value = 'placeholder'
  api.calls[0].resolve('first')
  await tick()
  expect(it.data.value).toBe('first')

  void it.reload()
  it.data.value = 'edited'
  api.calls[1].resolve('first')
  await tick()
  expect({ data: it.data.value, status: it.status.value }).toEqual({
    data: 'edited',
    status: 'success',
  })

  id.value = 2
  await tick()
  it.data.value = 'edited again'
  api.calls[2].resolve('second')
  await tick()
  expect(it.data.value).toBe('second')
})
