import { expect, onTestFinished, test } from 'vitest'
import { inScope } from '../../test/fixtures.ts'
import { useAction } from '../index.ts'

test('an open tab shows the doubt of another, until that one settles it', async () => {
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  const other = frame.contentWindow.localStorage
  const { status, key } = inScope(() =>
    useAction(() => {}, { persist: 'pay', storage: localStorage }),
  )
  other.setItem('seawall:intent:pay', '{"key":"k1","input":"abc","isUncertain":true}')
  await expect.poll(() => status.value).toBe('unknown')
  expect(key.value).toBe('k1')
  other.removeItem('seawall:intent:pay')
  await expect.poll(() => status.value).toBe('idle')
})
