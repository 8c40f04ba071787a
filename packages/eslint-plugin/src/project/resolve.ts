import { dirname, join, resolve } from 'node:path'
import { aliasFolderOf, expandAlias } from './aliases.ts'
import { isFile, remember } from './disk.ts'
import { pathIn } from './root.ts'

/** `module` is a package's specifier, a file, or the path at which no file was found. */
export interface Target {
  kind: 'package' | 'file' | 'missing'
  module: string
}

const extensions = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.vue']

function findFile(path: string): string | undefined {
  return (
    [path, path.replace(/\.(m?)js(x?)$/, '.$1ts$2')].find(isFile) ??
    extensions.map((extension) => path + extension).find(isFile) ??
    extensions.map((extension) => join(path, `index${extension}`)).find(isFile)
  )
}

function isInProject(root: string, file: string): boolean {
  const path = pathIn(root, file)
  return !path.startsWith('../') && !path.includes('node_modules')
}

export function resolveImport(root: string, importer: string, specifier: string): Target {
  const isRelative = /^\.\.?(\/|$)/.test(specifier)
  const wanted = isRelative ? resolve(dirname(importer), specifier) : specifier
  const folder = aliasFolderOf(root, dirname(importer))
  return remember(['target', root, folder, wanted], (): Target => {
    const candidates = isRelative
      ? [{ path: wanted, isGuess: false }]
      : expandAlias(root, folder, specifier).filter(({ path }) => isInProject(root, path))
    for (const { path } of candidates) {
      const file = findFile(path)
      if (file) return { kind: 'file', module: file }
    }
    const missing = candidates.find(({ isGuess }) => !isGuess)
    return missing
      ? { kind: 'missing', module: missing.path }
      : { kind: 'package', module: specifier }
  })
}
