import { sizeBase } from './rules.ts'

/** Each refusal's code, with the values that a translation can use. Sizes are in bytes. */
export interface RefusalParams {
  /** The name has no extension. `allowed` reads like `jpg, png`. */
  EXTENSION_MISSING: { name: string; allowed: string }
  EXTENSION_NOT_ALLOWED: { name: string; extension: string; allowed: string }
  /** The MIME type is not allowed. `type` is empty when none was reported. */
  TYPE_NOT_ALLOWED: { name: string; type: string }
  FILE_EMPTY: { name: string }
  FILE_TOO_LARGE: { name: string; size: number; maxSize: number }
  TOO_MANY_FILES: { name: string; maxFiles: number }
  TOTAL_TOO_LARGE: { name: string; maxTotalSize: number }
  /** The bytes are not what the extension says. `detected` is the extension of what they are. */
  CONTENT_MISMATCH: { name: string; extension: string; detected?: string }
  /** The file was moved, changed or locked after it was picked. */
  FILE_UNREADABLE: { name: string }
  /** From a queue with `duplicates: 'refuse'`. */
  DUPLICATE_FILE: { name: string }
}

export type RefusalCode = keyof RefusalParams

export type Refusal = {
  [Code in RefusalCode]: { valid: false; error: string; code: Code; params: RefusalParams[Code] }
}[RefusalCode]

export type ValidationResult = { valid: true; error: null; code: null } | Refusal

export function accept(): ValidationResult {
  return { valid: true, error: null, code: null }
}

/** `reason` completes a sentence that starts with the file's name. */
export function refuse<Code extends RefusalCode>(
  code: Code,
  params: RefusalParams[Code],
  reason: string,
): Refusal {
  return { valid: false, error: `“${params.name}” ${reason}.`, code, params } as Refusal
}

export function refuseUnreadable(name: string): Refusal {
  const reason = 'has changed since it was chosen, or cannot be read. Choose it again'
  return refuse('FILE_UNREADABLE', { name }, reason)
}

/** A limit for an English sentence, rounded down so that it never promises more than is allowed. */
export function describeLimit(bytes: number): string {
  const units = ['bytes', 'KB', 'MB', 'GB', 'TB']
  const step = sizeBase({ maxSize: bytes })
  const unit = Math.max(
    units.findLastIndex((_, power) => bytes >= step ** power),
    0,
  )
  return `${Math.floor((bytes / step ** unit) * 10) / 10} ${units[unit]}`
}
