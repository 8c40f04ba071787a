import { essenceOf, isListedType, isVagueType, typesOf } from './mime-types.ts'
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
  const afterFirstLetter = clean(name).slice(1)
  if (!extensions || extensions.some((e) => e === '*' || afterFirstLetter.endsWith(`.${e}`))) return

  const extension = extensionOf(name)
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
  return refuse('TYPE_NOT_ALLOWED', { name, type }, 'is of a type that is not allowed')
}

function isTypeAllowed(reported: string, extension: string, rules: UploadRules): boolean {
  const extensions = allowedExtensions(rules)
  const own = typesOf(extension)
  const agrees = own.includes(reported) || isVagueType(reported, extension)

  if (!rules.mimeTypes) {
    // Nothing can be derived for an extension that the table lacks, so the extension alone decides.
    if (agrees || !own.length) return true
    return extensions!.some((e) => e === '*' || typesOf(e.split('.').pop()!).includes(reported))
  }

  const patterns = rules.mimeTypes.map(essenceOf)
  const matches = (type: string): boolean =>
    patterns.some((pattern) => [type, type.replace(/\/.*/, '/*'), '*/*'].includes(pattern))
  if (agrees && own.length) {
    // An alias counts by its exact name only: `audio/*` must not let every MP4 video in.
    return matches(own[0]!) || matches(reported) || own.some((type) => patterns.includes(type))
  }
  if (extensions && !extensions.includes('*')) return agrees || matches(reported)
  // With no list of extensions, a name must not borrow another format's type: `a.exe` as a PNG.
  return matches(reported) && !(extension && isListedType(reported) && !matches(own[0] ?? ''))
}
