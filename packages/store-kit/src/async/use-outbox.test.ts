import { createOutbox, memoryStorage } from '@seawall/resilience'
import { expect, onTestFinished, test } from 'vitest'
import { ref } from 'vue'
import { inScope, manual } from '../../test/fixtures.ts'
import { useOutbox } from '../index.ts'

function openTab({ storage = memoryStorage(), scope = 'public' } = {}) {
  const server = manual()
  const outbox = createOutbox({ scope, storage, send: server.fn, base: 60_000 })
  onTestFinished(() => outbox.close())
  const { pending, deadLetters, state, error } = inScope(() => useOutbox(outbox))
  const view = () => ({
    pending: pending.value.map(({ payload }) => payload),
    dead: deadLetters.value.map(({ payload }) => payload),
    state: state.value,
  })
  return { outbox, server, view, error }
}

test('follows the items and the state, also from another tab', async () => {
  const storage = memoryStorage()
  const [here, there] = [openTab({ storage }), openTab({ storage })]
  await here.outbox.enqueue('a')
  await here.outbox.enqueue('b')
  await expect.poll(here.view).toEqual({ pending: ['a', 'b'], dead: [], state: 'sending' })
  here.server.calls[0].reject({ status: 422 })
  await expect.poll(() => here.server.calls.length).toBe(2)
  here.server.calls[1].reject({ status: 503 })
  await expect.poll(here.view).toEqual({ pending: ['b'], dead: ['a'], state: 'waiting' })
  await expect.poll(there.view).toEqual({ pending: ['b'], dead: ['a'], state: 'idle' })
})

test("drops a user's items at once when the user changes, also those of a read under way", async () => {
  const user = ref('ann')
  const { outbox, view } = openTab({ scope: () => user.value })
  await outbox.enqueue('a')
  await expect.poll(() => view().pending).toEqual(['a'])
  await outbox.enqueue('b')
  user.value = 'bo'
  expect(view().pending).toEqual([])
  await outbox.pending()
  expect(view().pending).toEqual([])
  user.value = 'ann'
  await expect.poll(() => view().pending).toEqual(['a', 'b'])
})

test('gives the error of a storage that cannot be read', async () => {
  const { error } = openTab({ storage: { read: async () => 'junk', update: async () => {} } })
  await expect.poll(() => error.value?.code).toBe('UNREADABLE')
})
