import { refuse, type ValidationResult } from './result.ts'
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

  const { contentMatches } = await import('./content.ts')
  const name = file.name.normalize()
  const extension = extensionOf(name)
  try {
    if (await contentMatches(file, extension)) return result
  } catch {
    return refuse('FILE_UNREADABLE', { name }, 'could not be read. Choose it again')
  }
  const reason = `does not hold what its extension, ${extension}, says`
  return refuse('CONTENT_MISMATCH', { name, extension }, reason)
}
