import { expect, test, vi } from 'vitest'
import { computed, createApp, nextTick, watch } from 'vue'
import { useCollator, useFormatters, useTimeAgo } from '../vue.ts'
import { english, onFakeClock, show, start } from '../../test/mount.ts'

onFakeClock()

test('a locale with no formats is formatted as itself, and dollars stay dollars', async () => {
  const i18n = english()
  const { text } = show(() => {
    const [{ date, money, number }, { sort }] = [useFormatters(), useCollator()]
    return () =>
      [
        date('2026-02-28T16:00Z', 'month'),
        money({ amount: 100, currency: 'USD' }),
        number(1.5, 'currency'),
        sort(['z', 'ä']),
      ].join('|')
  }, i18n)
  expect(text()).toBe('March|$100.00|$1.50|ä,z')
  i18n.global.locale.value = 'fr'
  await nextTick()
  expect(text()).toBe('mars|100,00 $US|1,50 $US|ä,z')
  i18n.global.locale.value = 'sv'
  await nextTick()
  expect(text()).toContain('z,ä')
})

test('a locale spelt pt_BR is formatted as pt-BR', () => {
  const { text } = show(
    () => {
      const [{ locale, number }, ago] = [
        useFormatters(),
        useTimeAgo(start + 3000, { tense: 'past' }),
      ]
      return () => [locale.value, number(1.5), ago.value].join('|')
    },
    english({ locale: 'pt_BR' }),
  )
  expect(text()).toBe('pt-BR|1,5|agora')
})

test('so does one whose own watcher reads it before the app is mounted', async () => {
  const app = createApp(() => price.value).use(english({ locale: 'de' }))
  const { number } = app.runWithContext(useFormatters)
  const price = computed(() => number(1.5))
  const stop = watch(price, () => {})
  await vi.advanceTimersByTimeAsync(0)
  const root = document.body.appendChild(document.createElement('div'))
  app.mount(root)
  await vi.advanceTimersByTimeAsync(0)
  expect(root.textContent).toBe('1,5')
  stop()
  app.unmount()
  root.remove()
})
