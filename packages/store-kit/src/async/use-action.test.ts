import { expect, test, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { fakeClock, inScope, manual, memoryStorage } from '../../test/fixtures.ts'
import { useAction } from '../index.ts'

const failure = (details) => Object.assign(new Error('failed'), details)

test('equal input joins, and other input waits its turn as it was submitted', async () => {
  const tick = fakeClock()
  const api = manual()
  const it = inScope(() => useAction(api.fn))
  const form = reactive({ a: 2 })
  const runs = [
    it.run({ a: 1, b: new Set([1n]) }),
    it.run({ b: new Set([1n]), a: 1 }),
    it.run(form),
    it.run(form),
  ]
  form.a = 3
  expect(api.calls).toHaveLength(1)
  api.calls[0].resolve('one')
  await tick()
  expect([it.pending.value, api.calls[1].args[0]]).toEqual([true, { a: 2 }])
  api.calls[1].resolve('two')
  expect((await Promise.all(runs)).map(({ data }) => data)).toEqual(['one', 'one', 'two', 'two'])
  expect([it.status.value, api.calls.length]).toEqual(['success', 2])
})

test('the key stays through failures, until success or a change of input', async () => {
  const keys = []
  let fails = true
  const it = inScope(() =>
    useAction((_, { key }) => {
      keys.push(key)
      if (fails) throw failure({ fieldErrors: { qty: ['Too many'] } })
    }),
  )
  expect(await it.run(1)).toMatchObject({ ok: false, error: { message: 'failed' } })
  expect(it.fieldErrors.value).toEqual({ qty: ['Too many'] })
  await it.run(1)
  await it.run(2)
  fails = false
  await it.run(2)
  await it.run(2)
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 2, 4])
  expect(keys[0]).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
  expect(it.fieldErrors.value).toEqual({})
})

const formOf = (value) => {
  const form = new FormData()
  form.set('a', value)
  return form
}
test.each([
  [new Date(1), new Date(2)],
  [new Map([[1, 1]]), new Map([[1, 2]])],
  [formOf('x'), formOf('y')],
  [new File(['a'], 'a'), new File(['b'], 'a')],
  [new URL('http://127.0.0.1/a'), new URL('http://127.0.0.1/b')],
  [1, '1'],
  [{ a: undefined }, { a: null }],
])('inputs that JSON would confuse are told apart: %o', async (a, b) => {
  const action = vi.fn(async () => {})
  const { run } = inScope(() => useAction(action))
  await Promise.all([run(a), run(a), run(b)])
  expect(action).toHaveBeenCalledTimes(2)
})

test('an unknown outcome lasts until the server gives a verdict', async () => {
  const errors = [
    { outcomeUnknown: true },
    { kind: 'unavailable' },
    { kind: 'conflict' },
    { kind: 'validation' },
  ]
  const it = inScope(() => useAction(() => Promise.reject(failure(errors.shift()))))
  for (const status of ['unknown', 'unknown', 'unknown', 'error']) {
    await it.run()
    expect(it.status.value).toBe(status)
  }
  it.reset()
  expect([it.status.value, it.key.value]).toEqual(['idle', undefined])
})

test('on request the key survives a reload, and the input is not stored', async () => {
  const [storage, api] = [memoryStorage(), manual()]
  const open = () => inScope(() => useAction(api.fn, { persist: 'pay', storage }))
  void open().run({ card: '4242 4242' })
  const { key } = api.calls[0].args[1]
  expect(storage.map.get('seawall:intent:pay')).not.toContain('4242 4242')
  const reloaded = open()
  expect([reloaded.status.value, reloaded.key.value]).toEqual(['unknown', key])
  const second = reloaded.run({ card: '4242 4242' })
  api.calls[1].resolve()
  await second
  expect([api.calls[1].args[1].key, storage.map.size]).toEqual([key, 0])
})

test('a failing storage or callback does not turn a success into a failure', async () => {
  const logs = ['warn', 'error'].map((level) =>
    vi.spyOn(console, level).mockImplementation(() => {}),
  )
  const broken = () => JSON.parse('')
  const storage = { getItem: broken, setItem: broken, removeItem: broken }
  const it = inScope(() => useAction(() => 1, { persist: 'pay', storage, onSuccess: broken }))
  expect(await it.run()).toEqual({ ok: true, data: 1 })
  for (const log of logs) expect(log).toHaveBeenCalled()
})

test('an optimistic change is rolled back, and the scope ends running and waiting runs', async () => {
  const [likes, api] = [ref(0), manual()]
  const optimistic = () => {
    likes.value++
    return () => likes.value--
  }
  const it = inScope(() => useAction(api.fn, { optimistic }))
  const runs = [it.run(1), it.run(2)]
  expect(likes.value).toBe(2)
  it.stop()
  api.calls[0].reject(api.calls[0].args[1].signal.reason)
  expect((await Promise.all(runs)).map(({ error }) => error.name)).toEqual([
    'AbortError',
    'AbortError',
  ])
  expect([likes.value, api.calls.length]).toEqual([0, 1])
})
