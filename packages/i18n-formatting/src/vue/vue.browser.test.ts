import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { computed, createApp, createSSRApp, effectScope, h, nextTick, ref, watch } from 'vue'
import { createI18n } from 'vue-i18n'
import { renderToString } from 'vue/server-renderer'
import { spaced, travelTo, warnings } from '../../test/fixtures.ts'
import { createFormats } from '../index.ts'
import { formattingPlugin, TimeAgo, useCollator, useFormatters, useTimeAgo } from '../vue.ts'

const start = Date.parse('2026-03-04T12:00:00Z')
const [minute, hour] = [60_000, 3_600_000]
beforeEach(() => {
  vi.useFakeTimers({ now: start, toFake: ['Date', 'setTimeout', 'clearTimeout'] })
  // In development, Vue waits three seconds for its devtools.
  createSSRApp({})
  vi.clearAllTimers()
})
afterEach(() => void vi.useRealTimers())

function show(setup, ...plugins) {
  const root = document.createElement('div')
  const app = plugins.reduce((app, plugin) => app.use(plugin), createApp({ setup }))
  app.mount(root)
  onTestFinished(() => root.firstChild && app.unmount())
  return { app, root, text: () => spaced(root.textContent) }
}

const label = (date, options) => () => {
  const text = useTimeAgo(date, options)
  return () => h('p', text.value)
}
const english = (options = {}) =>
  createI18n({
    legacy: false,
    locale: 'en-US',
    fallbackLocale: 'en-US',
    ...createFormats(
      { 'en-US': { currency: 'USD', datetimeFormats: { month: { month: 'long' } } } },
      { timeZone: 'Asia/Seoul' },
    ),
    ...options,
  })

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

test.each([
  ['TimeAgo', () => () => h(TimeAgo, { date: start - 5 * minute }), {}, '5 minutes ago'],
  ['useTimeAgo', label(start - 5 * minute), {}, 'Mar 4, 2026'],
  ['useTimeAgo with renderedAt', label(start - 5 * minute), { renderedAt: start }, '5 minutes ago'],
])('%s hydrates a minute later with no mismatch', async (_, setup, settings, served) => {
  const makeApp = () => createSSRApp({ setup }).use(formattingPlugin({ locale: 'en', ...settings }))
  const root = document.createElement('div')
  root.innerHTML = await renderToString(makeApp())
  expect([root.textContent, vi.getTimerCount()]).toEqual([served, 0])
  vi.setSystemTime(start + minute)
  const warned = warnings()
  const app = makeApp()
  app.mount(root)
  await nextTick()
  expect([root.textContent, warned()]).toEqual(['6 minutes ago', ''])
  app.unmount()
})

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

test('the formatting locale and the zone are apart from the language', async () => {
  const timeZone = ref('UTC')
  const { text } = show(
    () => {
      const [format, ago] = [useFormatters(), useTimeAgo(start - hour)]
      return () =>
        [
          format.date(start),
          format.parseNumber('1,5').value,
          format.list(['a', 'b']),
          ago.value,
        ].join('|')
    },
    english(),
    formattingPlugin({ locale: 'de', timeZone }),
  )
  expect(text()).toBe('04.03.2026|1.5|a and b|1 hour ago')
  timeZone.value = 'Pacific/Kiritimati'
  await nextTick()
  expect(text()).toContain('05.03.2026')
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

test.each([true, false])(
  'a store that a guard uses first follows vue-i18n (plugin: %s)',
  async (hasPlugin) => {
    const i18n = english({ locale: 'de' })
    const app = createApp(() => price.value).use(i18n)
    if (hasPlugin) app.use(formattingPlugin({}))
    const { number } = app.runWithContext(useFormatters)
    const price = computed(() => number(1.5))
    expect(price.value).toBe(hasPlugin ? '1,5' : '1.5')
    await nextTick()
    const root = document.createElement('div')
    app.mount(root)
    expect(root.textContent).toBe('1,5')
    i18n.global.locale.value = 'en-US'
    expect(price.value).toBe('1.5')
    app.unmount()
  },
)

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

test.each([
  [{}, '03/04/2026|Mar 4, 2026'],
  [{ renderedIn: { locale: 'de', timeZone: 'Asia/Seoul' }, renderedAt: start }, '04.03.2026|jetzt'],
])(
  'with %j, a browser in another zone hydrates, and then uses its own',
  async (settings, served) => {
    function setup() {
      const [{ date }, ago] = [useFormatters(), useTimeAgo(start)]
      return () => h('p', `${date(start)}|${ago.value}`)
    }
    const makeApp = () => createSSRApp({ setup }).use(formattingPlugin(settings))
    const root = document.createElement('div')
    root.innerHTML = await renderToString(makeApp())
    expect(root.textContent).toBe(served)
    await travelTo('Pacific/Kiritimati')
    const [warned, app] = [warnings(), makeApp()]
    app.mount(root)
    await nextTick()
    expect([root.textContent, warned()]).toEqual(['03/05/2026|now', ''])
    app.unmount()
  },
)

test('outside a component, isHydrating keeps what the server used', () => {
  const isHydrating = ref(true)
  const app = createApp({}).use(formattingPlugin({ renderedIn: { locale: 'de' }, isHydrating }))
  const { number } = app.runWithContext(useFormatters)
  expect(number(1.5)).toBe('1,5')
  isHydrating.value = false
  expect(number(1.5)).toBe('1.5')
})
