import { override, type Frame } from './frame.ts'

/** What the shop in a frame did that no page shows. */
export interface Traces {
  warnings: string[]
  errors: string[]
  serviceWorkers: string[]
}

/** Keeps a frame out of the visitor's history, console and service worker, and in English. */
export function isolate(frame: Frame, traces: Traces): void {
  const { history, navigator } = frame
  override(history, { pushState: history.replaceState.bind(history) })
  override(frame.console, {
    warn: (...parts: unknown[]) => traces.warnings.push(parts.join(' ')),
    error: (...parts: unknown[]) => traces.errors.push(parts.join(' ')),
  })
  override(navigator, {
    language: 'en-US',
    languages: ['en-US'],
    serviceWorker: { register: (url: string) => Promise.resolve(traces.serviceWorkers.push(url)) },
  })
  // The shop reads again when its window gets the focus. That is left to the run to decide.
  frame.addEventListener('focus', (event) => {
    if (event.isTrusted) event.stopImmediatePropagation()
  })
}
