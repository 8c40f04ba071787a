/** A browser refuses a picked file that has changed on disk since, and reports a network failure. */
async function isReadable(file: Blob): Promise<boolean> {
  try {
    await file.slice(0, 1).arrayBuffer()
    return true
  } catch {
    return false
  }
}

/** The first of `files` that cannot be read, if that can explain `error`. */
export async function findUnreadable(files: File[], error: unknown): Promise<File | undefined> {
  const { kind, name = '' } = (error ?? {}) as { kind?: string; name?: string }
  const mayBeTheFile =
    kind === 'network' ||
    kind === 'setup' ||
    ['NotReadableError', 'NotFoundError', 'TypeError'].includes(name)
  if (!mayBeTheFile) return
  for (const file of files) if (!(await isReadable(file))) return file
}
