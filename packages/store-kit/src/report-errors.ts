import type { App } from 'vue'
import { hasPage } from './page.ts'

export interface ErrorReport {
  /** Anything else that was thrown is wrapped, and kept as `cause`. */
  error: Error
  source: 'vue' | 'window' | 'promise'
  /** Vue's name for the hook that failed, or the script's file, line and column. */
  where?: string
}

/**
 * Sends Vue's errors, uncaught errors and unhandled rejections to one function. The console still
 * shows them. Returns a function that stops.
 */
export function reportErrors(app: App, report: (report: ErrorReport) => unknown): () => void {
  const send = async (
    thrown: unknown,
    source: ErrorReport['source'],
    where?: string,
  ): Promise<void> => {
    const message = typeof thrown === 'string' ? thrown : 'Something other than an Error was thrown'
    const error = thrown instanceof Error ? thrown : new Error(message, { cause: thrown })
    try {
      await report({ error, source, where })
    } catch (failure) {
      // Left uncaught, it would come back here without end.
      console.error(failure)
    }
  }

  const previous = app.config.errorHandler
  app.config.errorHandler = (error, instance, info) => {
    void send(error, 'vue', info)
    if (previous) previous(error, instance, info)
    else console.error(error)
  }
  const onError = ({ error, message, filename = '', lineno, colno }: ErrorEvent): void =>
    void send(error ?? message, 'window', `${filename.split(/[?#]/)[0]}:${lineno}:${colno}`)
  const onRejection = (event: PromiseRejectionEvent): void => void send(event.reason, 'promise')
  const page = hasPage() ? window : undefined
  page?.addEventListener('error', onError)
  page?.addEventListener('unhandledrejection', onRejection)

  return () => {
    app.config.errorHandler = previous
    page?.removeEventListener('error', onError)
    page?.removeEventListener('unhandledrejection', onRejection)
  }
}
