import { usualSpellings } from './mime-types.ts'

/** What may be uploaded. Plain data, so that the browser and the server can share one object. */
export interface UploadRules {
  /**
   * Allowed endings, in any case, with or without the dot: `'pdf'`, `'.JPG'`, `'nii.gz'`.
   * `'jpg'` also allows `.jpeg`, and `'*'` allows any name.
   * @default ['jpg', 'jpeg', 'png', 'gif', 'pdf', 'docx'], unless `mimeTypes` is given
   */
  extensions?: readonly string[]
  /**
   * Allowed types, exact or as `'image/*'`.
   * @default the types of the allowed extensions
   */
  mimeTypes?: readonly string[]
  /**
   * The most bytes in one file.
   * @default 50 * 1024 * 1024
   */
  maxSize?: number
  /**
   * The most files in one batch, or unfinished in one queue.
   * @default Infinity
   */
  maxFiles?: number
  /**
   * The most bytes in one batch, or unfinished in one queue.
   * @default Infinity
   */
  maxTotalSize?: number
}

/** What validation needs to know of a file. A `File` fits, and so does a server's own record. */
export interface FileInfo {
  name: string
  size: number
  type?: string
}

const defaultExtensions = ['jpg', 'jpeg', 'png', 'gif', 'pdf', 'docx']

export const defaultMaxSize = 50 * 1024 * 1024

/**
 * Whether `maxSize` was meant in thousands or in 1,024s. Show sizes in the same base, or a file
 * that fits under "50 MB" is listed as 52.4 MB.
 */
export function sizeBase({ maxSize = defaultMaxSize }: UploadRules = {}): 1000 | 1024 {
  return maxSize % 1000 === 0 && maxSize % 2 ** 20 !== 0 ? 1000 : 1024
}

/** One spelling for comparing names, extensions and types. */
export function clean(text: string): string {
  return text.normalize().trim().toLowerCase()
}

/** The allowed extensions without their dots, or `undefined` when the rules name only types. */
export function allowedExtensions({ extensions, mimeTypes }: UploadRules): string[] | undefined {
  const listed = extensions ?? (mimeTypes ? undefined : defaultExtensions)
  return listed?.map((extension) => clean(extension).replace(/^\*?\./, ''))
}

/** The part after the last dot. A leading dot marks a hidden file, and starts no extension. */
export function extensionOf(name: string): string {
  return /.\.([^.]+)$/s.exec(clean(name))?.[1] ?? ''
}

/** The value for a file input's `accept` attribute. It is empty when any file is allowed. */
export function acceptAttribute(rules: UploadRules = {}): string {
  // The attribute is a union, so naming types beside extensions would offer files that we refuse.
  const extensions = allowedExtensions(rules)
  if (!extensions || extensions.includes('*')) return rules.mimeTypes?.join() ?? ''
  // Pickers on macOS match the last part only, and would grey out every file under `.nii.gz`.
  const endings = extensions.map((extension) => extension.split('.').pop()!)
  return [...new Set([...endings, ...endings.flatMap(usualSpellings)])]
    .map((ending) => `.${ending}`)
    .join()
}
