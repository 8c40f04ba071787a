import { uploadRules } from '@seawall/demo-api/contract'
import { sizeBase } from '@seawall/file-upload'
import { useFormatters } from '@seawall/i18n-formatting/vue'

/** Writes sizes in the limit's own units, so that no file which passes looks larger than the limit. */
export function useFileSize(): (bytes: number) => string {
  const { fileSize } = useFormatters()
  return (bytes) => fileSize(bytes, { base: sizeBase(uploadRules) })
}
