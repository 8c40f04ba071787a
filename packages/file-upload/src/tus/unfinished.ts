import { fingerprintOf } from '../queue/path.ts'

/** An upload that the server holds a part of. It goes on when the user picks the file again. */
export interface UnfinishedUpload {
  url: string
  name: string
  size: number
  /** The `fields` that it was begun with, as text. A pick resumes it only with the same ones. */
  fields: Record<string, string>
}

interface Identity {
  endpoint: string
  metadata: Record<string, string>
  owner: string | undefined
}

/** What an upload's URL is stored under. */
export function fingerprintFor(file: File, { endpoint, metadata, owner }: Identity): string {
  const parts = [endpoint, fingerprintOf(file), metadata]
  return JSON.stringify(owner === undefined ? parts : [...parts, owner])
}

/** Nothing for an entry of another endpoint or user, or a damaged one. A visitor's is anyone's. */
export function toUnfinished(
  [fingerprint, url]: [string, string],
  { endpoint, owner }: Omit<Identity, 'metadata'>,
): UnfinishedUpload | undefined {
  try {
    const [place, file, metadata, user = owner] = JSON.parse(fingerprint) as [
      string,
      string,
      Record<string, string>,
      string?,
    ]
    const { filename: name, filetype: _, ...fields } = metadata
    const size = Number.parseInt(file)
    if (place === endpoint && user === owner && typeof name === 'string' && size >= 0)
      return { url, name, size, fields }
  } catch {
    // It cannot be resumed either, and makes way for newer ones in time.
  }
}
