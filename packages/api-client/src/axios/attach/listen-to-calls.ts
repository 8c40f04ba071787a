import type { AxiosInstance, InternalAxiosRequestConfig } from 'axios'
import type { OnCall } from '../../call/fold.ts'

export interface Calls {
  /** What the interceptors' `onCall` gave for the call with this config. */
  marksOf: (config: InternalAxiosRequestConfig) => object | undefined
  stop: () => void
}

/**
 * An adapter runs only after the instance's request interceptors, which is too late for `onCall`.
 * axios asks `runWhen` at once, and a `false` leaves the call as it was.
 */
export function listenToCalls(instance: AxiosInstance, onCall: OnCall | undefined): Calls {
  if (!onCall) return { marksOf: () => undefined, stop: () => undefined }

  // A symbol, so that it survives an interceptor's `{ ...config }`.
  const marksKey = Symbol()
  type Marked = InternalAxiosRequestConfig & { [marksKey]?: object }
  const ask = (config: Marked): object => onCall((config.signal as AbortSignal) ?? undefined)
  const id = instance.interceptors.request.use(null, null, {
    runWhen(config: Marked) {
      config[marksKey] = ask(config)
      return false
    },
  })
  return {
    marksOf(config: Marked) {
      const marks = config[marksKey] ?? ask(config)
      delete config[marksKey]
      return marks
    },
    stop: () => instance.interceptors.request.eject(id),
  }
}
