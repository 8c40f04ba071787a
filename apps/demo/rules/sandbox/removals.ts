// Ways to take a protection away from outside, so that the shop needs no switch of its own.
import { override, type Frame } from './frame.ts'
import type { Outgoing } from './network.ts'

/** For a proxy: the request gets a 404 in place of its answer. */
export function misroute({ url }: Outgoing): void {
  url.pathname = '/api/nowhere'
}

/** No request can be cancelled any more. */
export function removeCancelling(frame: Frame): void {
  override(frame.AbortController.prototype, { abort: () => undefined })
}

/** Timers of a second or more never fire. */
export function removeLongTimers(frame: Frame): void {
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const start = frame[name].bind(frame) as Window['setTimeout']
    override(frame, {
      [name]: (handler: TimerHandler, ms = 0) => (ms < 1000 ? start(handler, ms) : 0),
    })
  }
}

/** The frame gets no message from its sandbox's other tabs, and takes no turns with them. */
export function removeTabContact(frame: Frame): void {
  override(frame, { BroadcastChannel: undefined })
  override(frame.navigator, { locks: undefined })
  frame.addEventListener('storage', (event) => event.stopImmediatePropagation())
}

/** These attributes never reach the page. */
export function removeAttributes(frame: Frame, ...names: string[]): void {
  const { prototype } = frame.Element
  const set = Reflect.get(prototype, 'setAttribute')
  override(prototype, {
    setAttribute(this: Element, name: string, value: string) {
      if (!names.includes(name)) set.call(this, name, value)
    },
  })
}

export function addStyle(frame: Frame, css: string): void {
  const sheet = new frame.CSSStyleSheet()
  sheet.replaceSync(css)
  frame.document.adoptedStyleSheets.push(sheet)
}
