import { expect, onTestFinished, test, vi } from 'vitest'
import { effectScope, nextTick, ref } from 'vue'
import { useTimeAgo } from '../vue.ts'
import { english, hour, label, minute, onFakeClock, show, start } from '../../test/mount.ts'

onFakeClock()

test.each([false, true])(
  'a label follows time, its date and vue-i18n (legacy: %s)',
  async (legacy) => {
    const [date, i18n] = [ref(start - 59_000), english({ legacy })]
    const { text } = show(label(date), i18n)
    expect(text()).toBe('59 seconds ago')
    await vi.advanceTimersByTimeAsync(1000)
    expect(text()).toBe('1 minute ago')
    date.value = start - 2 * hour
    if (legacy) i18n.global.locale = 'ko'
    else i18n.global.locale.value = 'ko'
    await nextTick()
    expect(text()).toBe('2시간 전')
  },
)

test('the timer rests in a hidden tab, and catches up on return', async () => {
  const hidden = vi.spyOn(document, 'hidden', 'get')
  onTestFinished(() => hidden.mockRestore())
  const setHidden = (value) =>
    hidden.mockReturnValue(value) && document.dispatchEvent(new Event('visibilitychange'))
  const { text } = show(label(start, { locale: 'en' }))
  setHidden(true)
  expect(vi.getTimerCount()).toBe(0)
  await vi.advanceTimersByTimeAsync(5 * minute)
  setHidden(false)
  await nextTick()
  expect([text(), vi.getTimerCount()]).toEqual(['5 minutes ago', 1])
})

test('a future date passes through its threshold on both sides', async () => {
  const { text } = show(
    label(start + 3 * hour, { locale: 'en', timeZone: 'UTC', absoluteAfter: 2 * hour }),
  )
  const seen = []
  for (let step = 0; step < 4; step++) {
    seen.push(text())
    await vi.advanceTimersByTimeAsync(1.75 * hour)
  }
  expect(seen).toEqual(['Mar 4, 2026', 'in 1 hour', '30 minutes ago', 'Mar 4, 2026'])
})

test('works in a plain scope, and an old date sets no overflowing timer', async () => {
  const scope = effectScope()
  const text = scope.run(() => useTimeAgo('2020-01-01', { locale: 'en' }))
  expect(text.value).toBe('6 years ago')
  await vi.advanceTimersToNextTimerAsync()
  expect(Date.now() - start).toBeGreaterThan(24 * hour)
  scope.stop()
  expect([text.value, vi.getTimerCount()]).toEqual(['6 years ago', 0])
})
