import { expect, onTestFinished, test } from 'vitest'
import { inScope } from '../../test/fixtures.ts'
import { forgetIntents, useAction } from '../index.ts'

test("removes one user's saved keys from both storages, and nothing else", async () => {
  onTestFinished(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()))
  const lose = () => Promise.reject(Object.assign(new Error('Cut'), { outcomeUnknown: true }))
  for (const storage of [localStorage, sessionStorage]) {
    storage.clear()
    storage.setItem('draft:user:7', 'kept')
    for (const user of [7, 17])
      await inScope(() => useAction(lose, { persist: 'order', storage, scope: () => user })).run()
    expect(storage).toHaveLength(3)
  }

  forgetIntents(7)

  for (const storage of [localStorage, sessionStorage])
    expect(Object.keys(storage).sort()).toEqual(['draft:user:7', 'seawall:intent:order:user:17'])
})
