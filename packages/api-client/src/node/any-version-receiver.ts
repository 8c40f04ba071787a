import type { RawHeaders } from './received-headers.ts'
import { Receiver, type Controller } from './receiver.ts'

function parseHeaders(raw: Buffer[]): RawHeaders {
  const headers = Object.create(null) as RawHeaders
  for (let index = 0; index < raw.length; index += 2) {
    const name = raw[index]!.toString('latin1').toLowerCase()
    const value = raw[index + 1]!.toString('latin1')
    const earlier = headers[name]
    headers[name] = earlier === undefined ? value : [earlier, value].flat()
  }
  return headers
}

/**
 * Also answers to the names that undici 6 calls. Node 20 and 22 have that version built in, and
 * their fetch makes its agent the global dispatcher when it runs first.
 */
export class AnyVersionReceiver extends Receiver {
  private oldController?: Controller
  private resumeSocket?: () => void
  private wantsMore = true

  onConnect(abort: (reason: Error) => void): void {
    this.oldController = {
      abort,
      pause: () => (this.wantsMore = false),
      resume: () => {
        this.wantsMore = true
        this.resumeSocket?.()
      },
    }
    this.onRequestStart(this.oldController)
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void): boolean {
    this.resumeSocket = resume
    this.onResponseStart(this.oldController!, status, parseHeaders(raw))
    return true
  }

  onData(chunk: Uint8Array): boolean {
    this.onResponseData(this.oldController!, chunk)
    return this.wantsMore
  }

  onComplete(): void {
    this.onResponseEnd()
  }

  onError(error: Error): void {
    this.onResponseError(undefined, error)
  }
}
