import { uploadFiles } from '../send/upload-files.ts'
import type { MultipartTarget, UploadSender } from './types.ts'

export function multipartSender<T>(target: MultipartTarget<T>): UploadSender<T> {
  const { client, url, fields, request } = target
  if (!client || url == null) throw new TypeError('An upload queue needs client and url, or send.')
  return (file, { signal, onProgress }) => {
    onProgress(0)
    return uploadFiles(client, url, file, {
      ...request,
      signal,
      fields: typeof fields === 'function' ? fields(file) : fields,
      // The form is larger than the file in it, so its share is what carries over.
      onProgress: ({ loaded, total }) => onProgress(Math.floor(file.size * (loaded / total))),
    })
  }
}
