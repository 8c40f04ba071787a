/**
 * The other fields of an upload. Nullish values are left out, an array repeats its key, a Date goes
 * as ISO 8601 and any other object as JSON.
 */
export type UploadFields = Record<string, unknown>

/** One file, an array of them or a `FileList`. */
export type Files = File | Iterable<File> | ArrayLike<File>

export function listFiles(files: Files): File[] {
  return files instanceof Blob ? [files] : Array.from(files)
}

/** In composed form (NFC). A plain Blob, as from a canvas or `slice`, has no name of its own. */
export function nameOf(file: { name?: string }): string {
  return file.name?.normalize() ?? 'blob'
}

export function fieldText(value: unknown): string {
  if (value instanceof Date) return value.toISOString()
  return typeof value === 'object' ? JSON.stringify(value) : `${value as string}`
}

/** A copy that is sent as the fields would be now, whatever becomes of the objects in them. */
export function snapshotOf(fields: UploadFields): UploadFields {
  function copyOf(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || value instanceof Blob) return value
    if (value instanceof Date) return new Date(value)
    if (Array.isArray(value)) return value.map(copyOf)
    // Such as a URL, whose JSON is a text that a copy would send without its quotes.
    if ('toJSON' in value) return value
    return JSON.parse(JSON.stringify(value))
  }
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, copyOf(value)]))
}

/** One form, in which `key` repeats for each file. Names are sent in composed form (NFC). */
export function buildFormData(files: Files, fields: UploadFields = {}, key = 'file'): FormData {
  const form = new FormData()
  // Fields go first, so that a server which streams the form knows them when the files arrive.
  for (const [name, values] of Object.entries(fields)) {
    for (const value of [values].flat()) {
      if (value != null) form.append(name, value instanceof Blob ? value : fieldText(value))
    }
  }
  for (const file of listFiles(files)) form.append(key, file, nameOf(file))
  return form
}
