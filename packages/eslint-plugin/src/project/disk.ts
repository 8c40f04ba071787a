import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { isDeepStrictEqual } from 'node:util'

/** Up to this many paths are checked before every file. With more, a run would grow quadratically. */
const smallProject = 25
/** Files that come further apart than this are an editor's, and not one run's. */
const pause = 500

/** A tree with a level for each part of a key, because joined paths are slow to look up. */
interface Results {
  found?: { value: unknown }
  below?: Map<string, Results>
}

const texts = new Map<string, string | undefined>()
const folders = new Map<string, Map<string, boolean> | undefined>()
let results: Results = {}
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

function loadText(path: string): string | undefined {
  return attempt(() => readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
}

function loadFolder(path: string): Map<string, boolean> | undefined {
  const entries = attempt(() => readdirSync(path, { withFileTypes: true }))?.filter(
    (entry) => !entry.isSymbolicLink() || attempt(() => statSync(`${path}/${entry.name}`).isFile()),
  )
  return entries && new Map(entries.map((entry) => [entry.name, entry.isDirectory()]))
}

/** Keeps a result until something that was read through this module changes. */
export function remember<T>(key: string[], compute: () => T): T {
  let at = results
  for (const part of key) {
    at.below ??= new Map()
    if (!at.below.has(part)) at.below.set(part, {})
    at = at.below.get(part)!
  }
  at.found ??= { value: compute() }
  return at.found.value as T
}

export function readText(path: string): string | undefined {
  if (!texts.has(path)) texts.set(path, loadText(path))
  return texts.get(path)
}

/** A folder's names, each with whether it is a folder itself. Links to folders are left out. */
export function readFolder(path: string): Map<string, boolean> | undefined {
  if (!folders.has(path)) folders.set(path, loadFolder(path))
  return folders.get(path)
}

export function isFile(path: string): boolean {
  return readFolder(dirname(path))?.get(basename(path)) === false
}

function hasChanged(): boolean {
  for (const [path, text] of texts) if (loadText(path) !== text) return true
  for (const [path, names] of folders) if (!isDeepStrictEqual(loadFolder(path), names)) return true
  return false
}

/** Called before each file is linted, so that a long-running process notices edits. */
export function noticeEdits(file: string): void {
  const now = performance.now()
  const isDue =
    texts.size + folders.size <= smallProject ||
    lintedSinceCheck.has(file) ||
    now - lastLint > pause
  lastLint = now
  if (isDue) {
    lintedSinceCheck.clear()
    if (hasChanged()) {
      texts.clear()
      folders.clear()
      results = {}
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
