/**
 * As much of an AbortController and its signal as `nodeTransport` needs, which is one listener at a
 * time. On Node 20 a real signal costs as much as all the rest of a call.
 */
export class LightController {
  aborted = false
  reason: unknown
  private listener: (() => void) | undefined

  get signal(): AbortSignal {
    return this as unknown as AbortSignal
  }

  abort(reason: unknown): void {
    if (this.aborted) return
    this.aborted = true
    this.reason = reason
    this.listener?.()
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason
  }

  addEventListener(_: 'abort', listener: () => void): void {
    this.listener = listener
  }

  removeEventListener(_: 'abort', listener: () => void): void {
    if (this.listener === listener) this.listener = undefined
  }
}
