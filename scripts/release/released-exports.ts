import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { writeFiles } from '../lib/run.ts'
import type { Package } from '../lib/workspace.ts'

/** For each released version, oldest first: the names that it added to each entry point. */
export type ReleasedExports = Record<string, Record<string, string[]>>

const fileName = 'released-exports.json'

export function readReleasedExports({ folder }: Package): ReleasedExports {
  const file = join(folder, fileName)
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as ReleasedExports) : {}
}

/** Notes what the built package adds to its earlier versions, under the version in its manifest. */
export function recordRelease(item: Package): void {
  const released = readReleasedExports(item)
  if (item.manifest.version in released) return
  const program = ts.createProgram(
    item.entries.map(([, types]) => types),
    { module: ts.ModuleKind.Preserve },
  )
  const checker = program.getTypeChecker()
  const added = item.entries.flatMap(([subpath, types]): [string, string[]][] => {
    const known = Object.values(released).flatMap((entries) => entries[subpath] ?? [])
    const module = checker.getSymbolAtLocation(program.getSourceFile(types)!)!
    const names = checker.getExportsOfModule(module).map(({ name }) => name)
    const fresh = names.filter((name) => !known.includes(name)).sort()
    return fresh.length > 0 ? [[subpath, fresh]] : []
  })
  const record = { ...released, [item.manifest.version]: Object.fromEntries(added) }
  writeFiles(item.folder, { [fileName]: record })
}
