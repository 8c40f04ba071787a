import type { Format } from './content.ts'
import { isTextFormat, kindOf, typesOf } from './mime-types.ts'
import { refuse, refuseUnreadable, type ValidationResult } from './result.ts'
import { extensionOf, type UploadRules } from './rules.ts'
import { validateFile } from './validate-file.ts'

/**
 * `validateFile`, and then a look at the first bytes, which catches a renamed file. On a server,
 * `new File([await fs.openAsBlob(path)], name, { type })` wraps a file on disk without reading it.
 */
export async function inspectFile(
  file: Blob & { name: string },
  rules?: UploadRules,
): Promise<ValidationResult> {
  const result = validateFile(file, rules)
  if (!result.valid) return result

  const { examine } = await import('./content.ts')
  const name = file.name.normalize()
  const extension = extensionOf(name)
  const finding = await examine(file, extension).catch(() => undefined)
  if (!finding) return refuseUnreadable(name)
  if (finding.matches) return result

  const { detected } = finding
  if (!detected)
    return refuse(
      'CONTENT_MISMATCH',
      { name, extension },
      `does not hold what its extension, ${extension}, says`,
    )
  if (isHarmlessMixUp(extension, detected, rules)) return result
  const reason = `is really in ${detected.ext.toUpperCase()} format, although its name ends in .${extension}`
  return refuse('CONTENT_MISMATCH', { name, extension, detected: detected.ext }, reason)
}

/** Viewers and players go by the bytes, so an allowed picture or recording works under another's name. */
function isHarmlessMixUp(extension: string, { ext, mime }: Format, rules?: UploadRules): boolean {
  const kind = kindOf(mime)
  return (
    (kind === 'image' || kind === 'video') &&
    !isTextFormat(extension) &&
    typesOf(extension).some((type) => kindOf(type) === kind) &&
    validateFile({ name: `file.${ext}`, size: 1, type: mime }, rules).valid
  )
}
