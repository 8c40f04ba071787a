import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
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

test('every optimistic change shows at once, and an undo by snapshot takes back only its own', async () => {
  const tick = fakeClock()
  const [done, api] = [ref([]), manual()]
  function optimistic(id) {
    const before = done.value
    done.value = [...before, id]
    return () => (done.value = before)
  }
  const it = inScope(() => useAction(api.fn, { optimistic }))
  for (const id of [1, 2, 3]) void it.run(id)
  expect(done.value).toEqual([1, 2, 3])
  api.calls[0].reject(failure())
  await tick()
  expect(done.value).toEqual([2, 3])
  api.calls[1].resolve()
  await tick()
  api.calls[2].reject(failure())
  await tick()
  expect(done.value).toEqual([2])
})

/** A tab whose writes all end with an unknown outcome. */
function openTab(options) {
  const write = vi.fn(() => Promise.reject(failure({ outcomeUnknown: true })))
  const keys = () => write.mock.calls.map(([, { key }]) => key)
  return { ...inScope(() => useAction(write, { persist: 'order', ...options })), write, keys }
}

describe('tabs that share a storage', () => {
  test('share an uncertain key, also one that was open and had a key of its own', async () => {
    const storage = memoryStorage()
    const [first, second] = [openTab({ storage }), openTab({ storage })]
    second.write.mockRejectedValueOnce(failure({ kind: 'validation' }))
    await second.run('bad cart')
    await first.run('cart')
    await second.run('cart')
    expect(second.keys()[1]).toBe(first.keys()[0])
  })

  test('repeat under their key after another has settled it', async () => {
    const storage = memoryStorage()
    const [first, second] = [openTab({ storage }), openTab({ storage })]
    await first.run('cart')
    second.write.mockResolvedValue('placed')
    await second.run('cart')
    await first.run('cart')
    expect(new Set([...first.keys(), ...second.keys()]).size).toBe(1)
  })
})

describe('reconcile', () => {
  async function afterDoubt(reconcile) {
    const tab = openTab({ storage: memoryStorage(), reconcile })
    await tab.run('cart')
    await tab.run('cart')
    expect(reconcile).not.toHaveBeenCalled()
    const result = await tab.run('changed cart')
    expect(reconcile).toHaveBeenCalledExactlyOnceWith(tab.keys()[0])
    return { ...tab, result }
  }

  test('that finds the earlier write sends nothing, and settles the doubt', async () => {
    const { result, write, status, key } = await afterDoubt(vi.fn(async () => ({ id: 7 })))
    expect(result).toMatchObject({
      ok: false,
      earlier: { id: 7 },
      error: { code: 'EARLIER_WRITE' },
    })
    expect(write).toHaveBeenCalledTimes(2)
    expect({ status: status.value, key: key.value }).toEqual({ status: 'error', key: undefined })
  })

  test('that finds none lets the new write go, under a new key', async () => {
    const { keys } = await afterDoubt(vi.fn(async () => undefined))
    expect(keys().map((key) => keys().indexOf(key))).toEqual([0, 0, 2])
  })

  test('that rejects sends nothing, and keeps the doubt', async () => {
    const { result, keys, status, key } = await afterDoubt(vi.fn().mockRejectedValue('down'))
    expect(result).toEqual({ ok: false, error: 'down' })
    expect({ status: status.value, key: key.value }).toEqual({ status: 'unknown', key: keys()[0] })
    expect(keys()).toHaveLength(2)
  })
})

describe('scope', () => {
  // What users have stored. These texts must stay readable in every release.
  const visitors = '{"key":"k1","input":"abc","isUncertain":true}'
  const anns = '{"version":2,"owner":"ann","key":"k1","input":"abc","isUncertain":true}'

  test('passes a key of format 1 to whoever signs in', () => {
    const storage = memoryStorage({ 'seawall:intent:order': visitors })
    expect(openTab({ storage, scope: () => 'ann' }).key.value).toBe('k1')
    expect(Object.fromEntries(storage.map)).toEqual({ 'seawall:intent:order:user:ann': anns })
  })

  test("hides a key from the next user, and keeps it through that user's own write", async () => {
    const user = ref('ann')
    const storage = memoryStorage({ 'seawall:intent:order:user:ann': anns })
    const tab = openTab({ storage, scope: () => user.value })
    user.value = 'bo'
    expect(tab.status.value).toBe('idle')
    await tab.run('cart')
    user.value = 'ann'
    expect({ status: tab.status.value, key: tab.key.value }).toEqual({
      status: 'unknown',
      key: 'k1',
    })
  })

  test("that is a promise holds the runs, in order, and a waiting run is never the next user's", async () => {
    const tick = fakeClock()
    const storage = memoryStorage()
    const first = Promise.withResolvers()
    let user = first.promise
    const api = manual()
    const it = inScope(() => useAction(api.fn, { persist: 'order', storage, scope: () => user }))
    const runs = [it.run(1), it.run(2)]
    await tick()
    expect(storage.getItem).not.toHaveBeenCalled()
    first.resolve('ann')
    await tick()
    user = 'bo'
    api.calls[0].resolve()
    expect(await runs[1]).toMatchObject({ ok: false, error: { name: 'AbortError' } })
    expect(api.calls.map(({ args }) => args[0])).toEqual([1])
  })
})

test('no saved text stops an action', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const any = fc.jsonValue({ maxDepth: 1 })
  const record = fc.record({ key: fc.oneof(fc.string(), any), input: any, isUncertain: any })
  const texts = fc.oneof(fc.string(), fc.json(), record.map(JSON.stringify))
  const property = fc.asyncProperty(texts, async (text) => {
    const storage = memoryStorage({ 'seawall:intent:order': text })
    const it = inScope(() => useAction((_, { key }) => key, { persist: 'order', storage }))
    expect(await it.run(1)).toEqual({ ok: true, data: expect.stringMatching(/^[\da-f-]{36}$/) })
  })
  await fc.assert(property, fuzzing)
})
