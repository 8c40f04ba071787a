import type { Interceptor } from '@seawall/api-client'
import { uploadFiles } from '../send/upload-files.ts'
import { createSender } from './create-sender.ts'
import type { MultipartTarget, UploadSender } from './types.ts'

/** An option of `@seawall/interceptors`. */
interface Keyed {
  idempotencyKey?: string | boolean
}

export function multipartSender<T>(target: MultipartTarget<T>): UploadSender<T> {
  const { url, request } = target
  if (!target.client || url == null)
    throw new TypeError('An upload queue needs client and url, or send.')
  const wanted = (request as Keyed | undefined)?.idempotencyKey

  return createSender(
    target.client,
    (file, { client, fields, idempotencyKey, signal, onProgress }) => {
      const keyed: Keyed = wanted === true ? { idempotencyKey } : {}
      const interceptors = wanted === undefined ? [offerKey(idempotencyKey)] : []
      onProgress(0)
      return uploadFiles(client.extend({ interceptors }), url, file, {
        ...request,
        ...keyed,
        fields,
        signal,
        // The form is larger than the file in it, so its share is what carries over.
        onProgress: ({ loaded, total }) => onProgress(Math.floor(file.size * (loaded / total))),
      })
    },
    target,
  )
}

/**
 * The key for a server that is not known to obey it. It is added inside the retries, so that it
 * starts none, and never across origins, where a preflight that does not allow it fails the upload.
 */
function offerKey(key: string): Interceptor {
  const interceptor: Interceptor = (request, next) => {
    const page = (globalThis.location as Location | undefined)?.origin
    if (page !== undefined && !request.url.startsWith(`${page}/`)) return next(request)
    return next({ ...request, headers: { 'idempotency-key': key, ...request.headers } })
  }
  interceptor.affects = 'nothing'
  return interceptor
}
