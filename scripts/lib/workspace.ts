import { globSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

export const root = join(import.meta.dirname, '../..')

export interface Manifest {
  name: string
  version: string
  private?: boolean
  exports: Record<string, string | { types: string }>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
  repository?: { url: string }
  publishConfig?: Record<string, string>
}

export interface Package {
  /** The folder's name, such as `api-client`. */
  id: string
  folder: string
  manifest: Manifest
  /** The subpaths that export code, such as `.` and `./axios`, with their declaration files. */
  entries: [subpath: string, types: string][]
}

function entriesOf(folder: string, { exports }: Manifest): Package['entries'] {
  return Object.entries(exports).flatMap(([subpath, target]): Package['entries'] =>
    typeof target === 'string' ? [] : [[subpath, join(folder, target.types)]],
  )
}

export function publishedPackages(checkout = root): Package[] {
  return globSync(join(checkout, 'packages/*/package.json'))
    .sort()
    .flatMap((file) => {
      const folder = dirname(file)
      const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest
      if (manifest.private) return []
      return [{ id: basename(folder), folder, manifest, entries: entriesOf(folder, manifest) }]
    })
}
