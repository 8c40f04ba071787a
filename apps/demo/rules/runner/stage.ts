import { createPinia, disposePinia, type Pinia } from 'pinia'
import { createApp, h, nextTick, shallowReactive, type App, type Component, type Ref } from 'vue'
import { createI18n } from 'vue-i18n'
import { createMemoryHistory, createRouter, type Router, type RouteRecordRaw } from 'vue-router'
import { i18n as shopI18n } from '@/i18n/index.ts'

export interface StageOptions {
  /** A caption above the component. */
  title?: string
  /** For the stage's own router, which never changes the page's address. */
  routes?: RouteRecordRaw[]
  /** Where that router starts. */
  path?: string
  /** Runs before the mount, to provide values or set an error handler. */
  prepare?: (app: App) => void
}

/** An app of its own, with its own stores, router and locale. */
export interface Stage {
  element: HTMLElement
  app: App
  pinia: Pinia
  router: Router
  /** English at first. The formats are the shop's. */
  locale: Ref<string>
  /** Assign to a member to change that prop. */
  props: Record<string, unknown>
  find: <Found extends HTMLElement>(selector: string) => Found | null
  findAll: <Found extends HTMLElement>(selector: string) => Found[]
  /** With white space collapsed. Empty when nothing matches. */
  text: (selector?: string) => string
  /** Clicks the button or link whose text or label starts so. */
  press: (label: string) => Promise<void>
  type: (selector: string, value: string) => Promise<void>
  unmount: () => void
}

const textOf = (node: Element | null): string => node?.textContent.replace(/\s+/g, ' ').trim() ?? ''

export async function mountStage(
  host: HTMLElement,
  component: Component,
  given: object = {},
  { title, routes = [], path = '/', prepare }: StageOptions = {},
): Promise<Stage> {
  const { messages, datetimeFormats, numberFormats, locale } = shopI18n.global
  const i18n = createI18n({
    legacy: false,
    locale: 'en',
    // A feature's messages are loaded in the visitor's locale alone.
    fallbackLocale: ['en', locale.value],
    messages: messages.value,
    datetimeFormats: datetimeFormats.value,
    numberFormats: numberFormats.value,
  })
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [...routes, { path: '/:other(.*)*', component: () => Promise.resolve(() => null) }],
  })
  await router.push(path)

  const pinia = createPinia()
  const props = shallowReactive<Record<string, unknown>>({ ...given })
  const app = createApp(() => h(component, { ...props }))
  app.config.idPrefix = `stage-${host.childElementCount}`
  app.use(pinia).use(i18n).use(router)
  prepare?.(app)

  const frame = host.appendChild(document.createElement('figure'))
  if (title) frame.appendChild(document.createElement('figcaption')).textContent = title
  const element = frame.appendChild(document.createElement('div'))
  app.mount(element)
  await nextTick()

  const findAll: Stage['findAll'] = (selector) => Array.from(element.querySelectorAll(selector))
  return {
    element,
    app,
    pinia,
    router,
    locale: i18n.global.locale,
    props,
    find: (selector) => element.querySelector(selector),
    findAll,
    text: (selector) => textOf(selector ? element.querySelector(selector) : element),
    async press(label) {
      const control = findAll('button, a').find((candidate) =>
        (candidate.ariaLabel ?? textOf(candidate)).startsWith(label),
      )
      if (!control) throw new Error(`The stage has no control named “${label}”.`)
      control.click()
      await nextTick()
    },
    async type(selector, value) {
      const field = element.querySelector<HTMLInputElement>(selector)
      if (!field) throw new Error(`The stage has no field at “${selector}”.`)
      field.value = value
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true }))
      await nextTick()
    },
    unmount() {
      if (!frame.parentNode) return
      app.unmount()
      disposePinia(pinia)
      frame.remove()
    },
  }
}
