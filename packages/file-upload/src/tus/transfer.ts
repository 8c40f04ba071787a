import { isApiError, type ApiResponse } from '@seawall/api-client'
import type { Upload } from 'tus-js-client'
import { findUnreadable } from '../send/readable.ts'
import { canResume, toApiError } from './failures.ts'
import { chunkType, type RemoteUpload } from './remote-upload.ts'

type UploadOptions = Upload['options']

export interface Transfer extends UploadOptions {
  remote: RemoteUpload
  retryDelays: number[]
  signal: AbortSignal
  /** Gets the upload's URL once the server has created or confirmed it. */
  onUrl: (url: string) => void
}

/** Slices a file without reading it. tus-js-client's own reader takes no Blob under Node. */
const fileReader: UploadOptions['fileReader'] = {
  openFile: (file: Blob) =>
    Promise.resolve({
      size: file.size,
      slice: (start, end) =>
        Promise.resolve({ value: file.slice(start, end, chunkType), done: end >= file.size }),
      close: () => undefined,
    }),
}

/** Sends and resumes until the server has accepted the file, the delays run out, or `signal` aborts. */
export async function transfer(file: File, settings: Transfer): Promise<ApiResponse> {
  const { remote, retryDelays, signal } = settings
  let failures = 0
  let furthest = remote.furthest
  for (;;) {
    try {
      return await runOnce(file, settings)
    } catch (failure) {
      signal.throwIfAborted()
      const error = toApiError(failure as Error)
      if (remote.furthest > furthest) failures = 0
      furthest = Math.max(furthest, remote.furthest)
      const delay = retryDelays[failures++]
      if (delay === undefined || remote.isSpent || !canResume(failure as Error)) throw error
      if (await findUnreadable([file], error)) throw error
      const asked = isApiError(error) ? error.retryAfter : undefined
      await pause(Math.max(delay, asked ?? 0), signal)
    }
  }
}

async function runOnce(file: File, settings: Transfer): Promise<ApiResponse> {
  const { remote, signal, onUrl, ...options } = settings
  const { Upload } = await import('tus-js-client')
  return untilAborted(signal, (resolve, reject) => {
    const upload = new Upload(file, {
      ...options,
      uploadUrl: remote.url,
      fileReader,
      // Its own retries cannot obey Retry-After.
      retryDelays: null,
      storeFingerprintForResuming: false,
      onUploadUrlAvailable: () => onUrl(upload.url!),
      onError: reject,
      onSuccess: ({ lastResponse }) => resolve(lastResponse.getUnderlyingObject() as ApiResponse),
    })
    upload.start()
    return () => void upload.abort()
  })
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return untilAborted(signal, (resolve) => {
    const timer = setTimeout(resolve, ms)
    return () => clearTimeout(timer)
  })
}

/** A promise whose `start` returns the function that stops its work. */
function untilAborted<T>(
  signal: AbortSignal,
  start: (resolve: (value: T) => void, reject: (error: unknown) => void) => () => void,
): Promise<T> {
  let onAbort: () => void
  return new Promise<T>((resolve, reject) => {
    signal.throwIfAborted()
    const stop = start(resolve, reject)
    onAbort = () => {
      stop()
      reject(signal.reason)
    }
    signal.addEventListener('abort', onAbort)
  }).finally(() => signal.removeEventListener('abort', onAbort))
}
