import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'

/** Up to this many paths are checked before every file. With more, a run would grow quadratically. */
const smallProject = 100
/** Files that come further apart than this are an editor's, and not one run's. */
const pause = 500

const stamps = new Map<string, string>()
const results = new Map<string, { value: unknown }>()
const lintedSinceCheck = new Set<string>()
let lastLint = 0

function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    // What is missing or unreadable takes no part in the project.
    return undefined
  }
}

function stampOf(path: string): string {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }))
  return stats ? `${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}` : ''
}

/** Keeps a result until something that was read through this module changes. */
export function remember<T>(key: string, compute: () => T): T {
  let entry = results.get(key)
  if (!entry) results.set(key, (entry = { value: compute() }))
  return entry.value as T
}

function observe<T>(kind: string, path: string, read: () => T): T | undefined {
  return remember(`${kind} ${path}`, () => {
    if (!stamps.has(path)) stamps.set(path, stampOf(path))
    return attempt(read)
  })
}

export function readText(path: string): string | undefined {
  return observe('text', path, () => readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
}

/** A folder's names, each with whether it is a folder itself. Links to folders are left out. */
export function readFolder(path: string): Map<string, boolean> | undefined {
  return observe('folder', path, () => {
    const entries = readdirSync(path, { withFileTypes: true }).filter(
      (entry) =>
        !entry.isSymbolicLink() || attempt(() => statSync(`${path}/${entry.name}`).isFile()),
    )
    return new Map(entries.map((entry) => [entry.name, entry.isDirectory()]))
  })
}

export function isFile(path: string): boolean {
  return readFolder(dirname(path))?.get(basename(path)) === false
}

function hasChanged(): boolean {
  for (const [path, stamp] of stamps) if (stampOf(path) !== stamp) return true
  return false
}

/** Called before each file is linted, so that a long-running process notices edits. */
export function noticeEdits(file: string): void {
  const now = performance.now()
  const isDue = stamps.size <= smallProject || lintedSinceCheck.has(file) || now - lastLint > pause
  lastLint = now
  if (isDue) {
    lintedSinceCheck.clear()
    if (hasChanged()) {
      stamps.clear()
      results.clear()
    }
  }
  lintedSinceCheck.add(file)
}

/** Wraps a parser, so that a file is parsed again only when its own text has changed. */
export function byText<T>(parse: (file: string, text: string) => T): (file: string) => T {
  const parsed = new Map<string, { text: string; result: T }>()
  return (file) => {
    const text = readText(file) ?? ''
    if (parsed.get(file)?.text !== text) parsed.set(file, { text, result: parse(file, text) })
    return parsed.get(file)!.result
  }
}
