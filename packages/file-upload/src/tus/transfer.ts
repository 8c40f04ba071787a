import type { ApiResponse } from '@seawall/api-client'
import type { Upload } from 'tus-js-client'
import { canResume, toApiError } from './failures.ts'

type UploadOptions = Upload['options']

export interface Transfer extends UploadOptions {
  retryDelays: number[]
  signal: AbortSignal
  /** Gets the upload's URL once the server has created or confirmed it. */
  onUrl: (url: string) => void
}

/** Also set on each slice, because under Node axios sends a Blob's type in place of the header. */
const chunkType = 'application/offset+octet-stream'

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

/** Runs tus-js-client until the file is whole on the server, it gives up, or `signal` aborts. */
export async function transfer(file: File, settings: Transfer): Promise<ApiResponse> {
  const { signal, onUrl, ...options } = settings
  const { Upload } = await import('tus-js-client')
  signal.throwIfAborted()

  let stop: () => void
  return new Promise<ApiResponse>((resolve, reject) => {
    const upload = new Upload(file, {
      ...options,
      fileReader,
      storeFingerprintForResuming: false,
      onUploadUrlAvailable: () => onUrl(upload.url!),
      onShouldRetry: (error, attempt) => canResume(error, options.retryDelays[attempt]),
      onError: (error) => reject(toApiError(error)),
      onSuccess: ({ lastResponse }) => resolve(lastResponse.getUnderlyingObject() as ApiResponse),
    })
    stop = () => {
      void upload.abort()
      reject(signal.reason)
    }
    signal.addEventListener('abort', stop)
    upload.start()
  }).finally(() => signal.removeEventListener('abort', stop))
}
