export type TusStorage = Pick<Storage, 'getItem' | 'setItem'>

type Entry = [fingerprint: string, url: string]

const key = 'seawall:tus'
const version = 1
/** Abandoned uploads are never removed by name, so the oldest make way. */
const capacity = 100

export interface Addresses {
  list: () => Entry[]
  get: (fingerprint: string) => string | undefined
  set: (fingerprint: string, url: string) => void
  delete: (url: string) => void
}

/**
 * The URLs of unfinished uploads, kept for after a reload. A blocked, full or corrupt storage
 * costs only that, and never fails an upload.
 */
export function createAddresses(storage?: TusStorage | false): Addresses {
  const open = (): TusStorage | undefined =>
    storage === false ? undefined : (storage ?? globalThis.window?.localStorage)

  /** `undefined` when a newer release wrote the record, which is then left as it is. */
  function read(): Entry[] | undefined {
    try {
      const stored = JSON.parse(open()?.getItem(key) ?? '') as { version: number; uploads: Entry[] }
      if (stored.version > version) return undefined
      return stored.uploads.filter((entry) => Array.isArray(entry) && typeof entry[1] === 'string')
    } catch {
      return []
    }
  }

  function update(change: (entries: Entry[]) => Entry[]): void {
    const entries = read()
    if (!entries) return
    try {
      open()?.setItem(key, JSON.stringify({ version, uploads: change(entries).slice(-capacity) }))
    } catch {
      // The upload goes on, and can still be resumed until the page is left.
    }
  }

  return {
    list: () => read() ?? [],
    get: (fingerprint) => read()?.find(([stored]) => stored === fingerprint)?.[1],
    set: (fingerprint, url) =>
      update((entries) => [
        ...entries.filter((entry) => entry[0] !== fingerprint && entry[1] !== url),
        [fingerprint, url],
      ]),
    delete: (url) => update((entries) => entries.filter(([, stored]) => stored !== url)),
  }
}

/**
 * For sign-out: forgets where unfinished resumable uploads are, and the names of their files.
 * Pass the `storage` that `tusSender` has, if it is not the default.
 */
export function forgetUploads(storage?: TusStorage & Partial<Pick<Storage, 'removeItem'>>): void {
  try {
    const place = storage ?? globalThis.window?.localStorage
    if (place?.removeItem) place.removeItem(key)
    else place?.setItem(key, JSON.stringify({ version, uploads: [] }))
  } catch {
    // A blocked storage holds nothing of ours.
  }
}
