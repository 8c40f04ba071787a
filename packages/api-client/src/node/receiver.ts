import type { Dispatcher } from 'undici'
import type { ApiRequest } from '../exchange.ts'
import type { Bytes, Source } from '../source.ts'
import { ReceivedHeaders, type RawHeaders } from './received-headers.ts'

export type Controller = Pick<Dispatcher.DispatchController, 'abort' | 'pause' | 'resume'>
type Chunk = { value?: Bytes }

export interface Received {
  status: number
  headers: Headers
  body: Receiver
}

interface Waiter<T> {
  resolve: (value: T) => void
  reject: (error: unknown) => void
}

/** The socket is paused while more than this waits for its reader. */
const highWater = 2 ** 16

/**
 * undici as Node has it built in ends the process in an assertion, if a connection that is not kept
 * alive closes while it is paused. So such a one is paused only far beyond what an answer is likely to be.
 */
const highWaterIfClosing = 2 ** 26

/** Without a `Connection` header, only chunks show that the answer is not HTTP/1.0. */
function isKeptAlive(headers: RawHeaders): boolean {
  const connection = String(headers.connection).toLowerCase()
  if (headers['transfer-encoding']) return !connection.includes('close')
  return !!headers['content-length'] && connection.includes('keep-alive')
}

/** undici's handler for one request, and the source from which its answer's body is read. */
export class Receiver implements Dispatcher.DispatchHandler, Source {
  private readonly request: ApiRequest
  private readonly head: Waiter<Received>
  private controller?: Controller
  private reader?: Waiter<Chunk>
  private readonly queue: Bytes[] = []
  private queuedBytes = 0
  private mostQueued = highWater
  private isPaused = false
  private state: 'open' | 'ended' | 'failed' = 'open'
  private failure: unknown
  /** Not `handleEvent`: Node wraps that in a function that keeps the whole call until a major GC. */
  private readonly onAbort = (): void => this.stop(this.request.signal!.reason as Error)

  constructor(request: ApiRequest, head: Waiter<Received>) {
    this.request = request
    this.head = head
    request.signal?.addEventListener('abort', this.onAbort)
  }

  onRequestStart(controller: Controller): void {
    if (this.state === 'failed') return controller.abort(this.failure as Error)
    this.controller = controller
    this.request.onSending?.(true)
  }

  onResponseStart(_: Controller, status: number, headers: RawHeaders): void {
    // A mock may answer without a start.
    this.request.onSending?.(true)
    this.mostQueued = isKeptAlive(headers) ? highWater : highWaterIfClosing
    const isInterim = status < 200
    if (!isInterim) this.head.resolve({ status, headers: new ReceivedHeaders(headers), body: this })
  }

  onResponseData(controller: Controller, chunk: Uint8Array): void {
    if (!chunk.length) return
    if (this.reader) return this.takeReader().resolve({ value: chunk as Bytes })
    this.queue.push(chunk as Bytes)
    this.queuedBytes += chunk.length
    if (this.queuedBytes <= this.mostQueued) return
    this.isPaused = true
    controller.pause()
  }

  onResponseEnd(): void {
    this.close('ended')
    if (this.reader) this.takeReader().resolve({})
  }

  onResponseError(_: unknown, error: unknown): void {
    if (this.state !== 'open') return
    this.close('failed')
    this.failure = error
    this.head.reject(error)
    if (this.reader) this.takeReader().reject(error)
  }

  /** All of the body, if it has arrived and is no larger than `limit`. */
  whole(limit: number): { chunks: Bytes[]; size: number } | undefined {
    const { queue: chunks, queuedBytes: size } = this
    return this.state === 'ended' && size <= limit ? { chunks, size } : undefined
  }

  /** What arrived before a failure is read before it. */
  read(): Promise<Chunk> {
    const value = this.queue.shift()
    if (value) {
      this.queuedBytes -= value.length
      return Promise.resolve({ value })
    }
    if (this.state === 'ended') return Promise.resolve({})
    if (this.state === 'failed') return Promise.reject(this.failure)
    return new Promise((resolve, reject) => {
      this.reader = { resolve, reject }
      if (!this.isPaused) return
      this.isPaused = false
      this.controller?.resume()
    })
  }

  cancel(): Promise<void> {
    if (this.state === 'open') this.stop(new Error('The body was cancelled.'))
    return Promise.resolve()
  }

  private stop(reason: Error): void {
    this.queue.length = 0
    this.onResponseError(undefined, reason)
    this.controller?.abort(reason)
  }

  private close(state: 'ended' | 'failed'): void {
    this.state = state
    this.request.signal?.removeEventListener('abort', this.onAbort)
  }

  private takeReader(): Waiter<Chunk> {
    const reader = this.reader!
    this.reader = undefined
    return reader
  }
}
