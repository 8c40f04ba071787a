import { globSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import type { Package } from '../lib/workspace.ts'

/** A package's declarations, as `api.snap` keeps them. */
export interface Snapshot {
  /** The declaration file of each subpath, such as `./axios`. */
  entries: Map<string, string>
  /** By path below the package's folder. */
  files: Map<string, string>
}

const printer = ts.createPrinter({ removeComments: true })

/** The build keeps only the declarations that an export reaches, so all of them are the API. */
export function takeSnapshot({ folder, entries }: Package): Snapshot {
  const print = (path: string): [string, string] => {
    const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest)
    return [relative(folder, path), printer.printFile(file)]
  }
  return {
    entries: new Map(entries.map(([subpath, types]) => [subpath, relative(folder, types)])),
    files: new Map(globSync(join(folder, 'dist/**/*.d.{ts,mts}')).sort().map(print)),
  }
}

export function formatSnapshot({ entries, files }: Snapshot): string {
  const head = [...entries].map(([subpath, file]) => `// entry ${subpath} ${file}\n`).join('')
  return [head, ...[...files].map(([path, text]) => `// file ${path}\n${text}`)].join('\n')
}

export function parseSnapshot(text: string): Snapshot {
  const [head = '', ...sections] = text.split(/^\/\/ file /m)
  const entries = [...head.matchAll(/^\/\/ entry (\S+) (\S+)$/gm)]
  const toFile = (section: string): [string, string] => {
    const end = section.indexOf('\n')
    return [section.slice(0, end), section.slice(end + 1)]
  }
  return {
    entries: new Map(entries.map(([, subpath, file]) => [subpath!, file!])),
    files: new Map(sections.map(toFile)),
  }
}

/** One side of a comparison: each package's snapshot, by its name, and the folder that its imports resolve from. */
export type Side = Map<string, { folder: string; snapshot: Snapshot }>

/** Files that exist only for the compiler, in which the packages of one side import each other. */
export function virtualFiles(side: Side, label: string): Map<string, string> {
  const targets = new Map<string, string>()
  for (const [name, { folder, snapshot }] of side) {
    for (const [subpath, file] of snapshot.entries) {
      targets.set(
        name + subpath.slice(1),
        join(folder, label, file).replace(/\.d\.(m?)ts$/, '.$1js'),
      )
    }
  }
  const files = new Map<string, string>()
  for (const { folder, snapshot } of side.values()) {
    for (const [file, text] of snapshot.files) {
      const path = join(folder, label, file)
      const redirect = (whole: string, specifier: string): string => {
        const target = targets.get(specifier)
        return target ? `"./${relative(dirname(path), target)}"` : whole
      }
      files.set(path, text.replace(/["'](@seawall\/[\w/-]+)["']/g, redirect))
    }
  }
  return files
}
