import { DOMWrapper, mount } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp, createSSRApp, h, nextTick, ref, watch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { memoryStorage } from '../../test/fixtures.ts'
import { AsyncState, defineDomainStore, ErrorBoundary, flushStore, useResource } from '../index.ts'

function show(render) {
  const wrapper = mount({ render }, { attachTo: document.body })
  onTestFinished(() => wrapper.unmount())
  return wrapper
}

test.each(['setup', 'slot'])(
  'ErrorBoundary contains a failure in a %s, reports it and retries',
  async (place) => {
    const isBroken = ref(true)
    const errorHandler = vi.fn()
    const text = () => (isBroken.value ? JSON.parse('') : 'mended')
    const Widget = { setup: () => (text(), () => 'mended') }
    const app = createApp(() => [
      'page ',
      h(ErrorBoundary, () => (place === 'slot' ? text() : h(Widget))),
    ])
    Object.assign(app.config, { errorHandler, warnHandler() {} })
    const view = new DOMWrapper(document.createElement('main'))
    app.mount(view.element)
    await nextTick()
    expect(view.text()).toContain('page We could not show')
    expect(errorHandler.mock.calls[0][0]).toBeInstanceOf(SyntaxError)
    isBroken.value = false
    await view.get('[role=alert] button').trigger('click')
    expect(view.text()).toBe('page mended')
  },
)

test('ErrorBoundary follows what its parent passes to the slot', async () => {
  const n = ref(1)
  const view = show(() => {
    const text = `n=${n.value}`
    return h(ErrorBoundary, () => text)
  })
  n.value++
  await nextTick()
  expect(view.text()).toBe('n=2')
})

test.each(['component', 'guard'])(
  'hydrates cleanly, then restores a store first used in a %s',
  async (place) => {
    const storage = memoryStorage()
    const define = (persist) =>
      defineDomainStore('theme', () => ({ mode: ref('light') }), { persist })
    const earlier = define({ storage })(createPinia())
    earlier.mode = 'dark'
    await flushStore(earlier)
    const fetcher = vi.fn(() => '!')
    const makeApp = (useTheme, pinia) =>
      createSSRApp({
        setup() {
          const [theme, { status, data }] = [useTheme(), useResource(fetcher)]
          return () =>
            h('section', [theme.mode, h(AsyncState, { status: status.value }, () => data.value)])
        },
      }).use(pinia)
    const [server, client, root] = [createPinia(), createPinia(), document.createElement('div')]
    root.innerHTML = await renderToString(makeApp(define(false), server))
    expect(fetcher).not.toHaveBeenCalled()
    client.state.value = JSON.parse(JSON.stringify(server.state.value))
    const useTheme = define({ storage })
    const app = makeApp(useTheme, client)
    const warn = (app.config.warnHandler = vi.fn())
    if (place === 'guard') useTheme(client)
    app.mount(root)
    await expect.poll(() => root.textContent).toBe('dark!')
    expect(warn).not.toHaveBeenCalled()
  },
)

test.each(['click', 'watcher'])(
  'after a failed %s, ErrorBoundary keeps the form and its text',
  async (place) => {
    const fail = () => Promise.reject(new Error('down'))
    const Form = {
      setup() {
        const clicks = ref(0)
        watch(clicks, fail)
        return () => h('input', { onClick: place === 'click' ? fail : () => clicks.value++ })
      },
    }
    const app = createApp(() => h(ErrorBoundary, () => h(Form)))
    const errorHandler = (app.config.errorHandler = vi.fn())
    const root = document.createElement('main')
    app.mount(root)
    const input = root.querySelector('input')
    input.click()
    await expect.poll(() => root.querySelector('[role=alert]')?.textContent).toContain('went wrong')
    expect([root.contains(input), errorHandler.mock.calls.length]).toEqual([true, 1])
    root.querySelector('button').click()
    await nextTick()
    expect([root.contains(input), root.querySelector('[role=alert]')]).toEqual([true, null])
  },
)
