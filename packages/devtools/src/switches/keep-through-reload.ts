import type { Switches } from '../types.ts'

const key = 'seawall:devtools:switches'

/** Where storage is blocked or damaged, a reload turns the switches off. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage)
  } catch {
    // The inspector must not break the app.
  }
}

function restore(switches: Switches, storage: Storage): void {
  const text = storage.getItem(key)
  storage.removeItem(key)
  const { offline, delay, failures } = JSON.parse(text ?? '{}') as Record<string, unknown>
  if (typeof offline === 'boolean') switches.offline = offline
  if (typeof delay === 'number') switches.delay = delay
  if (typeof failures === 'number') switches.failures = failures
}

function save({ offline, delay, failures }: Switches, storage: Storage): void {
  if (offline || delay > 0 || failures > 0)
    storage.setItem(key, JSON.stringify({ offline, delay, failures }))
}

/**
 * Hands the switches that stay on to this tab's next page, which has them before its first request.
 * They are written only as the page goes, so that one test's switches do not reach the next test.
 */
export function keepThroughReload(switches: Switches): void {
  if (!('document' in globalThis)) return
  withStorage((storage) => restore(switches, storage))
  addEventListener('pagehide', () => withStorage((storage) => save(switches, storage)))
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) withStorage((storage) => restore(switches, storage))
  })
}
