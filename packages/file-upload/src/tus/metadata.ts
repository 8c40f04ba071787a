import { ApiError } from '@seawall/api-client'
import { fieldText, type UploadFields } from '../send/form-data.ts'

/** The fields as tus metadata, with `filename` and `filetype` under their customary names. */
export function toMetadata(file: File, fields: UploadFields = {}): Record<string, string> {
  const metadata: Record<string, string> = { filename: file.name.normalize() }
  if (file.type) metadata.filetype = file.type
  for (const [name, value] of Object.entries(fields)) {
    if (!/^[!-~]+$/.test(name) || name.includes(',') || value instanceof Blob) {
      const rule = 'A name is ASCII without spaces or commas, and a value is not a file.'
      throw new ApiError('setup', `The field "${name}" cannot be sent as tus metadata. ${rule}`)
    }
    if (value != null) metadata[name] = fieldText(value)
  }
  return metadata
}
