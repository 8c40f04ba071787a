/**
 * As much of an AbortController and its signal as `nodeTransport` needs. On Node 20 a real signal
 * costs as much as all the rest of a call.
 */
export class LightController {
  aborted = false
  reason: unknown
  private listeners: (() => void)[] = []

  get signal(): AbortSignal {
    return this as unknown as AbortSignal
  }

  abort(reason: unknown): void {
    if (this.aborted) return
    this.aborted = true
    this.reason = reason
    for (const listener of this.listeners) listener()
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason
  }

  addEventListener(_: 'abort', listener: () => void): void {
    this.listeners.push(listener)
  }

  removeEventListener(_: 'abort', listener: () => void): void {
    this.listeners = this.listeners.filter((other) => other !== listener)
  }
}
