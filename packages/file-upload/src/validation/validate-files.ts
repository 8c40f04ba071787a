import { describeLimit, refuse, type ValidationResult } from './result.ts'
import type { FileInfo, UploadRules } from './rules.ts'
import { validateFile } from './validate-file.ts'

/** What has been accepted so far. */
export interface Tally {
  count: number
  bytes: number
}

/** `validateFile`, and then whether the file still fits beside those accepted before it. */
export function validateNext(file: FileInfo, rules: UploadRules, tally: Tally): ValidationResult {
  const result = validateFile(file, rules)
  if (!result.valid) return result

  const { maxFiles = Infinity, maxTotalSize = Infinity } = rules
  const name = file.name.normalize()
  if (tally.count >= maxFiles) {
    const reason = `is over the limit of ${maxFiles} ${maxFiles === 1 ? 'file' : 'files'}`
    return refuse('TOO_MANY_FILES', { name, maxFiles }, reason)
  }
  if (tally.bytes + file.size > maxTotalSize) {
    const reason = `would take the total over the limit of ${describeLimit(maxTotalSize)}`
    return refuse('TOTAL_TOO_LARGE', { name, maxTotalSize }, reason)
  }
  return result
}

/**
 * One result for each file, in order, with `maxFiles` and `maxTotalSize` applied too.
 * A refused file counts toward neither.
 */
export function validateFiles(
  files: Iterable<FileInfo> | ArrayLike<FileInfo>,
  rules: UploadRules = {},
): ValidationResult[] {
  const tally: Tally = { count: 0, bytes: 0 }
  return Array.from(files, (file) => {
    const result = validateNext(file, rules, tally)
    if (result.valid) {
      tally.count++
      tally.bytes += file.size
    }
    return result
  })
}
