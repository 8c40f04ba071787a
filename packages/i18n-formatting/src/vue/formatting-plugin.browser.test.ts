import { expect, test, vi } from 'vitest'
import { computed, createApp, createSSRApp, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { travelTo, warnings } from '../../test/fixtures.ts'
import { formattingPlugin, TimeAgo, useFormatters, useTimeAgo } from '../vue.ts'
import { english, hour, label, minute, onFakeClock, show, start } from '../../test/mount.ts'

onFakeClock()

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
