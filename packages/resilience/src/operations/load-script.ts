import { systemClock, type ClockOption } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { timeout as timeoutPolicy } from '../policies/timeout.ts'

/** `load`: the file did not arrive in time. `start`: it did, and it or `start` then failed. */
export type ScriptResult<T> =
  { ok: true; value: T } | { ok: false; stage: 'load' | 'start'; error: unknown }

export type ScriptEvent =
  | { type: 'ready'; src: string }
  | { type: 'load-error' | 'start-error'; src: string; error: unknown }

export interface LoadScriptOptions<T> extends ClockOption {
  /** For loading, and again for `start`, in ms. Default: 5000. */
  timeout?: number
  /** Sets the script up once it has loaded. It is not called for a script that arrives late. */
  start?: (context: { signal: AbortSignal }) => T | PromiseLike<T>
  /** Called on either kind of failure, before the result is returned. */
  fallback?: (failure: { stage: 'load' | 'start'; error: unknown }) => void
  /** For the element, such as `integrity`, `crossorigin`, `nonce` or `type`. */
  attributes?: Record<string, string>
  signal?: AbortSignal
  onEvent?: (event: ScriptEvent) => void
}

/** Loads a third-party script so that it cannot break the page. Only cancellation rejects. */
export async function loadScript<T = undefined>(
  src: string,
  options: LoadScriptOptions<T> = {},
): Promise<ScriptResult<T>> {
  const { timeout = 5000, start, attributes = {}, signal, clock = systemClock } = options
  const inTime = timeoutPolicy(timeout, { clock })
  const emit = contain(options.onEvent)
  let stage: 'load' | 'start' = 'load'
  let script: HTMLScriptElement | undefined
  let thrown: ErrorEvent | undefined
  // A script that throws as it runs still fires `load`. Only the window hears of its error.
  const noteError = (event: ErrorEvent): void => {
    if (document.currentScript === script || event.filename === script?.src) thrown ??= event
  }

  function insert(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      script = Object.assign(document.createElement('script'), { src, async: true })
      for (const [name, value] of Object.entries(attributes)) script.setAttribute(name, value)
      script.onload = resolve
      script.onerror = () => reject(new Error('The script was unreachable, refused or blocked'))
      addEventListener('error', noteError)
      document.head.append(script)
    })
  }

  try {
    await inTime.run(insert, { signal })
    stage = 'start'
    if (thrown) throw thrown.error ?? new Error(thrown.message)
    const value = (start && (await inTime.run((context) => start(context), { signal }))) as T
    emit?.({ type: 'ready', src })
    return { ok: true, value }
  } catch (error) {
    // Removal alone does not stop a script that is on its way. A move to another document does.
    if (script) document.implementation.createHTMLDocument().adoptNode(script)
    signal?.throwIfAborted()
    emit?.({ type: `${stage}-error`, src, error })
    contain(options.fallback)?.({ stage, error })
    return { ok: false, stage, error }
  } finally {
    if (script) removeEventListener('error', noteError)
  }
}
