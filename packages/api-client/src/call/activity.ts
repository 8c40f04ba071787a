import { timeoutError } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'
import type { Progress } from '../options.ts'
import { isString } from '../shape.ts'
import { discard, toWebStream, type Bytes } from '../source.ts'
import { setTimer, type Timers } from './within.ts'

type Listeners = Pick<ApiRequest, 'onUploadProgress' | 'onDownloadProgress'>

/** Text up to this length leaves in one piece, and is not worth watching. */
const shortText = 2 ** 16

/** A request's progress listeners, made to restart `idleTimeout` as well. */
export function watchProgress(request: ApiRequest, body: unknown, timers: Timers): Listeners {
  const { idleTimeout, onUploadProgress, onDownloadProgress } = request
  const watch = (listener?: (progress: Progress) => void) => (progress: Progress) => {
    timers.start('idleTimeout', idleTimeout)
    try {
      listener?.(progress)
    } catch (error) {
      // A fault in a progress bar is no failure of the network, and must not repeat the call.
      console.error(error)
    }
  }
  const mayStall = idleTimeout && body && !(isString(body) && body.length <= shortText)
  return {
    onUploadProgress: onUploadProgress || mayStall ? watch(onUploadProgress) : undefined,
    onDownloadProgress: onDownloadProgress || idleTimeout ? watch(onDownloadProgress) : undefined,
  }
}

/** Keeps `idleTimeout` on a stream that outlives its call. Only a read that waits is timed. */
export function limitSilence(stream: ReadableStream<Bytes>, ms: number): ReadableStream<Bytes> {
  const reader = stream.getReader()
  return toWebStream({
    cancel: () => reader.cancel(),
    read: () =>
      new Promise((resolve, reject) => {
        const timer = setTimer(() => {
          reject(timeoutError('idleTimeout', ms))
          discard(reader)
        }, ms)
        void reader
          .read()
          .then(resolve, reject)
          .finally(() => clearTimeout(timer))
      }),
  })
}
