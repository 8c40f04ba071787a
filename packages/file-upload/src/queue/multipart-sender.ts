import { uploadFiles, type UploadFilesOptions } from '../send/upload-files.ts'
import type { MultipartTarget, UploadSender } from './types.ts'

/** What every attempt at one upload sends. `idempotencyKey` is from `@seawall/interceptors`. */
type Repeated = Pick<UploadFilesOptions, 'fields'> & { idempotencyKey?: string | boolean }

export function multipartSender<T>(target: MultipartTarget<T>): UploadSender<T> {
  const { client, url, fields, request } = target
  if (!client || url == null) throw new TypeError('An upload queue needs client and url, or send.')
  const wantsKey = (request as Repeated | undefined)?.idempotencyKey === true
  /** By an upload's `discarded` signal, and after a cancel by its file: it may have arrived. */
  const keyed = new WeakMap<AbortSignal | File, Repeated>()

  function optionsFor(file: File, discarded: AbortSignal): Repeated {
    const fresh = (): Repeated => ({ fields: typeof fields === 'function' ? fields(file) : fields })
    if (!wantsKey) return fresh()
    if (!keyed.has(discarded)) {
      const options = keyed.get(file) ?? { ...fresh(), idempotencyKey: randomId() }
      keyed.delete(file)
      keyed.set(discarded, options)
      discarded.addEventListener('abort', () => keyed.set(file, options))
    }
    return keyed.get(discarded)!
  }

  return (file, { signal, discarded, onProgress }) => {
    onProgress(0)
    return uploadFiles(client, url, file, {
      ...request,
      ...optionsFor(file, discarded),
      signal,
      // The form is larger than the file in it, so its share is what carries over.
      onProgress: ({ loaded, total }) => onProgress(Math.floor(file.size * (loaded / total))),
    })
  }
}

/** A version 4 UUID. `crypto.randomUUID` is missing on pages served over plain HTTP. */
function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16))
  bytes[6] = (bytes[6]! & 0x0f) | 0x40
  bytes[8] = (bytes[8]! & 0x3f) | 0x80
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}
