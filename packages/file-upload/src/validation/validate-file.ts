import {
  contradicts,
  essenceOf,
  familyOf,
  isNickname,
  isSameFormat,
  typeOf,
  typesOf,
} from './mime-types.ts'
import { accept, describeLimit, refuse, type Refusal, type ValidationResult } from './result.ts'
import {
  allowedExtensions,
  clean,
  defaultMaxSize,
  extensionOf,
  type FileInfo,
  type UploadRules,
} from './rules.ts'

/** Checks a file's extension, size and reported type, without reading it. */
export function validateFile(file: FileInfo, rules: UploadRules = {}): ValidationResult {
  const name = file.name.normalize()
  return (
    checkExtension(name, rules) ??
    checkSize(name, file.size, rules) ??
    checkType(name, file.type ?? '', rules) ??
    accept()
  )
}

function checkExtension(name: string, rules: UploadRules): Refusal | undefined {
  const extensions = allowedExtensions(rules)
  const extension = extensionOf(name)
  // A leading dot marks a hidden file, and starts no extension.
  const afterFirstLetter = clean(name).slice(1)
  const fits = (allowed: string): boolean =>
    allowed === '*' || afterFirstLetter.endsWith(`.${allowed}`) || isSameFormat(allowed, extension)
  if (!extensions || extensions.some(fits)) return

  const allowed = extensions.join(', ')
  const advice = `Allowed: ${allowed || 'none'}`
  return extension
    ? refuse(
        'EXTENSION_NOT_ALLOWED',
        { name, extension, allowed },
        `has an extension that is not allowed. ${advice}`,
      )
    : refuse('EXTENSION_MISSING', { name, allowed }, `has no extension. ${advice}`)
}

function checkSize(name: string, size: number, rules: UploadRules): Refusal | undefined {
  const { maxSize = defaultMaxSize } = rules
  if (size === 0) return refuse('FILE_EMPTY', { name }, 'is empty')
  if (size <= maxSize) return
  const reason = `is larger than the limit of ${describeLimit(maxSize)}`
  return refuse('FILE_TOO_LARGE', { name, size, maxSize }, reason)
}

function checkType(name: string, type: string, rules: UploadRules): Refusal | undefined {
  if (isTypeAllowed(essenceOf(type), extensionOf(name), rules)) return
  return refuse(
    'TYPE_NOT_ALLOWED',
    { name, type },
    `is of a type that is not allowed: ${type || 'unknown'}`,
  )
}

function isTypeAllowed(reported: string, extension: string, rules: UploadRules): boolean {
  const extensions = allowedExtensions(rules) ?? ['*']
  const allowsAnyName = extensions.includes('*')
  const isBelievable = !contradicts(reported, extension)

  if (!rules.mimeTypes) {
    // For a format that is not common, the extension alone decides.
    if (isBelievable || allowsAnyName || !typeOf(extension)) return true
    return extensions.some((allowed) => typeOf(allowed.split('.').pop()!) === reported)
  }

  const patterns = rules.mimeTypes.map(essenceOf)
  const isListed = (type: string): boolean =>
    [type, `${familyOf(type)}/*`, '*/*'].some((pattern) => patterns.includes(pattern))
  // A nickname counts when spelt out only: `audio/*` must not let every MP4 video in.
  const isListedByName =
    typesOf(extension).some(isListed) || patterns.some((type) => isNickname(type, extension))
  if (isBelievable) {
    // The rules name this extension, and nothing is known against it.
    const isTrusted = !allowsAnyName && !typeOf(extension) && isBlank(reported)
    return isListedByName || isListed(reported) || isTrusted
  }
  // With no list of extensions, a name must not borrow another format's type: `a.exe` as a PNG.
  return isListed(reported) && (isListedByName || !allowsAnyName || !extension)
}

const blankTypes = ['', 'octet-stream', 'unknown', 'download', 'force-download']

function isBlank(type: string): boolean {
  return blankTypes.includes(type.split('/').pop()!)
}
