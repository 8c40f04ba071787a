import { expect, test, vi } from 'vitest'
import { h } from 'vue'
import { spaced, warnings } from '../../test/fixtures.ts'
import { TimeAgo } from '../vue.ts'
import { english, hour, onFakeClock, show, start } from '../../test/mount.ts'

onFakeClock()

test('labels share one timer, which wakes only for a change and ends with them', async () => {
  const dates = [start - 22.5 * hour, start - 3 * 24 * hour]
  const { app, text } = show(
    () => () => dates.map((date) => h(TimeAgo, { date, locale: 'en', timeZone: 'Asia/Seoul' })),
  )
  const seen = []
  for (let step = 0; step < 3; step++) {
    expect(vi.getTimerCount()).toBe(1)
    await vi.advanceTimersToNextTimerAsync()
    seen.push([(Date.now() - start) / hour, text()])
  }
  expect(seen).toEqual([
    [0.5, '23 hours ago3 days ago'],
    [1.5, 'yesterday3 days ago'],
    [3, '2 days ago4 days ago'],
  ])
  app.unmount()
  expect(vi.getTimerCount()).toBe(0)
})

test('TimeAgo is a time element, but not for an invalid date', () => {
  warnings()
  const { root } = show(
    () => () => [h(TimeAgo, { date: start }), h(TimeAgo, { date: null })],
    english(),
  )
  const time = root.querySelector('time')
  expect([time.dateTime, time.textContent, root.querySelector('span').textContent]).toEqual([
    '2026-03-04T12:00:00.000Z',
    'now',
    '—',
  ])
  expect(spaced(time.title)).toMatch(/March 4, 2026.* 09:00 PM/)
})
