import { afterEach, beforeEach, onTestFinished, vi } from 'vitest'
import { createApp, createSSRApp, h } from 'vue'
import { createI18n } from 'vue-i18n'
import { spaced } from './fixtures.ts'
import { createFormats } from '../src/index.ts'
import { useTimeAgo } from '../src/vue.ts'

export const start = Date.parse('2026-03-04T12:00:00Z')
export const [minute, hour] = [60_000, 3_600_000]
export function show(setup, ...plugins) {
  const root = document.createElement('div')
  const app = plugins.reduce((app, plugin) => app.use(plugin), createApp({ setup }))
  app.mount(root)
  onTestFinished(() => root.firstChild && app.unmount())
  return { app, root, text: () => spaced(root.textContent) }
}

export const label = (date, options) => () => {
  const text = useTimeAgo(date, options)
  return () => h('p', text.value)
}
export const english = (options = {}) =>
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

export function onFakeClock() {
  beforeEach(() => {
    vi.useFakeTimers({ now: start, toFake: ['Date', 'setTimeout', 'clearTimeout'] })
    // In development, Vue waits three seconds for its devtools.
    createSSRApp({})
    vi.clearAllTimers()
  })
  afterEach(() => void vi.useRealTimers())
}
