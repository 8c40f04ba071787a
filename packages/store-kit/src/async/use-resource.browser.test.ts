import { expect, test } from 'vitest'
import { inScope, manual } from '../../test/fixtures.ts'
import { useResource } from '../index.ts'

test('useResource reloads on focus and reconnect, until its scope ends', async () => {
  const api = manual()
  const it = inScope(() => useResource(api.fn, { reloadOnFocus: true, reloadOnReconnect: true }))
  api.calls[0].resolve()
  await expect.poll(() => it.status.value).toBe('success')
  for (const type of ['focus', 'focus', 'online']) window.dispatchEvent(new Event(type))
  it.stop()
  window.dispatchEvent(new Event('online'))
  expect(api.calls).toHaveLength(3)
})
