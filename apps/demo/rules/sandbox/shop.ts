import type { RequestOptions } from '@seawall/api-client'
import type { ReceivedRequest } from '@seawall/demo-api/contract'
import { sleep } from '@seawall/resilience'
import type { App } from 'vue'
import type { Sandbox } from '@/api/sandbox.ts'
import { startPage, type Frame } from './frame.ts'
import type { Inside, Outcome } from './inside.ts'
import { isolate, type Traces } from './isolation.ts'
import type { Route } from './network.ts'
import type { Profile } from './profile.ts'
import { ShopPage } from './shop-page.ts'

export interface ShopOptions {
  /** A caption above the frame. */
  title?: string
  /** Shops in one sandbox are tabs of one browser. Default: the run's own. */
  sandbox?: Sandbox
  /** Signs in first, on the sign-in page. In a sandbox, that gives a guest of the same name. */
  account?: 'Demo customer' | 'Club member' | 'Shop admin'
  proxy?: Route['proxy']
  /** Gets the window before the shop's scripts do, at each load. */
  prepare?: (frame: Frame) => void
}

interface Setting extends ShopOptions {
  figure: HTMLElement
  html: string
  profile: Profile
  signal: AbortSignal
}

/** In real ms: how often a wait looks again, and when it gives up and lets a check judge. */
const tick = 8
const patience = 7000
/** The ms by which the shop's clock moves at each look, while the shop only waits for a timer. It grows. */
const stride = 250
const longestStride = 1000
/** Enough for a store to write what has changed. */
const storeDelay = 120

/** The real shop in a frame of its own, and the hands that use it. */
export class Shop extends ShopPage {
  readonly traces: Traces = { warnings: [], errors: [], serviceWorkers: [] }
  readonly #setting: Setting
  readonly #sessionStorage = new Map<string, string>()
  #element?: HTMLIFrameElement
  #inside?: Promise<Inside>
  #navigations = new Set<unknown>()

  constructor(setting: Setting) {
    super()
    this.#setting = setting
  }

  get window(): Frame {
    return this.#element?.contentWindow as Frame
  }

  get app(): App {
    return Reflect.get(this.window.document.getElementById('app') ?? {}, '__vue_app__') as App
  }

  /** All that is in its web storage, as one text. */
  get stored(): string {
    return [...this.#setting.profile.localStorage, ...this.#sessionStorage].flat().join('\n')
  }

  /** Loads the page anew, as a reload does: only what was stored is still there. */
  async load(path = this.path): Promise<void> {
    const { figure, html, profile, proxy, prepare, title } = this.#setting
    this.close()
    this.#element = figure.appendChild(document.createElement('iframe'))
    this.#element.title = title ?? 'The shop, in a sandbox'
    startPage(this.#element, { html, path }, (frame) => {
      profile.adopt(frame, this.#sessionStorage, proxy)
      isolate(frame, this.traces)
      prepare?.(frame)
    })
    if (!(await this.#poll(() => this.app, false))) throw new Error('The shop did not start.')
    this.#followNavigation()
    await this.settle()
  }

  close(): void {
    this.#setting.profile.release(this.window)
    this.#element?.remove()
    this.#inside = undefined
    this.#navigations = new Set()
  }

  /** Follows a link to this path. It waits for the page, but not for the page's data. */
  async visit(path: string): Promise<void> {
    await this.app.config.globalProperties.$router.push(path)
  }

  async go(path: string): Promise<void> {
    await this.visit(path)
    await this.settle()
  }

  async press(name: string): Promise<void> {
    this.click(name)
    await this.settle()
  }

  async fill(label: string, value?: string): Promise<void> {
    this.enter(label, value)
    await this.settle()
  }

  /** Waits until nothing loads and nothing is under way. */
  async settle(): Promise<void> {
    let quietLooks = 0
    await this.#poll(
      () => {
        quietLooks = this.#isBusy() || this.#setting.profile.isWaiting ? 0 : quietLooks + 1
        if (quietLooks === 2) this.#setting.profile.moveClock(storeDelay)
        return quietLooks > 3
      },
      () => this.#isBusy() && !this.#isNavigating(),
    )
  }

  /** Lets the shop's time fly until there is a value, or for `most` ms of it. Requests get their answers first. */
  async waitFor<Value>(read: () => Value, most = 60_000): Promise<Value> {
    const end = this.window.Date.now() + most
    await this.#poll(() => read() || this.window.Date.now() >= end, true)
    return read()
  }

  async skip(ms: number): Promise<void> {
    await this.waitFor(() => false, ms)
    await this.settle()
  }

  /** Moves the shop's clock at once, even past the time limit of a request that is under way. */
  async jump(ms: number): Promise<void> {
    this.#setting.profile.moveClock(ms)
    await sleep(tick, this.#setting.signal)
  }

  /** Makes a call with the shop's own client. */
  async call<Data>(options: RequestOptions): Promise<Outcome<Data>> {
    const { call } = await this.inside()
    let isDone = false
    const outcome = call(this.window.structuredClone(options)).finally(() => (isDone = true))
    await this.#poll(() => isDone, true)
    return structuredClone(await outcome) as Outcome<Data>
  }

  inside(): Promise<Inside> {
    return (this.#inside ??= this.#loadInside())
  }

  /** What the server received while these steps were taken. */
  async requestsDuring(steps: () => unknown): Promise<ReceivedRequest[]> {
    const { sandbox } = this.#setting.profile
    const last = (await sandbox.requests()).at(-1)?.id ?? 0
    await steps()
    return (await sandbox.requests()).filter(({ id }) => id > last)
  }

  deleteDatabases(): Promise<void> {
    this.#setting.profile.databases.delete()
    // Deletions are queued before any later `open`, so there is nothing to wait for.
    return Promise.resolve()
  }

  async #loadInside(): Promise<Inside> {
    const { address } = await import('./inside.ts')
    const { document } = this.window
    return new Promise((resolve) => {
      this.#element?.addEventListener('inside', (event) =>
        resolve((event as CustomEvent<Inside>).detail),
      )
      document.head.append(
        Object.assign(document.createElement('script'), { type: 'module', src: address }),
      )
    })
  }

  #isNavigating(): boolean {
    return this.#navigations.size > 0
  }

  #isBusy(): boolean {
    return this.#isNavigating() || !!this.find('main :is([aria-busy=true], [data-status=loading])')
  }

  /** A page's code arrives without a request that the sandbox could see. */
  #followNavigation(): void {
    const router = this.app.config.globalProperties.$router
    const navigations = this.#navigations
    for (const method of ['push', 'replace'] as const) {
      const navigate = router[method].bind(router)
      router[method] = (to) => {
        const navigation = navigate(to).finally(() => navigations.delete(navigation))
        navigations.add(navigation)
        return navigation
      }
    }
  }

  async #poll<Value>(read: () => Value, mayHurry: boolean | (() => boolean)): Promise<Value> {
    const { profile, signal } = this.#setting
    const end = performance.now() + patience
    for (let idleLooks = 0; ;) {
      await sleep(tick, signal)
      const value = read()
      if (value || performance.now() > end) return value
      const isIdle = !profile.isWaiting && (typeof mayHurry === 'function' ? mayHurry() : mayHurry)
      idleLooks = isIdle ? idleLooks + 1 : 0
      if (idleLooks > 1) profile.moveClock(Math.min(stride * (idleLooks - 1), longestStride))
    }
  }
}
