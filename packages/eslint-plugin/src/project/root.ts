import { dirname, join, relative, sep } from 'node:path'
import { readFolder, remember } from './disk.ts'
import { isAppPath } from './layout.ts'

function nearestPackage(folder: string): string | undefined {
  return remember(['package', folder], () => {
    if (readFolder(folder)?.has('package.json')) return folder
    return folder === dirname(folder) ? undefined : nearestPackage(dirname(folder))
  })
}

/** The folder of the nearest `package.json`. Without one, the folder that holds `src`. */
export function findRoot(file: string, cwd: string): string {
  const root = nearestPackage(dirname(file))
  if (root) return root
  const source = file.lastIndexOf(`${sep}src${sep}`)
  return source > 0 ? file.slice(0, source) : cwd
}

/** With forward slashes on every system. */
export function pathIn(root: string, file: string): string {
  const isInside = file.startsWith(root + sep)
  const path = isInside ? file.slice(root.length + 1) : relative(root, file)
  return sep === '/' ? path : path.replaceAll(sep, '/')
}

/** The app's scripts, without those of packages nested in it. */
export function listScripts(root: string): string[] {
  function walk(folder: string, prefix: string): string[] {
    const entries = readFolder(folder)
    if (!entries || (prefix && entries.has('package.json'))) return []
    return [...entries].flatMap(([name, isFolder]) => {
      const path = prefix + name + (isFolder ? '/' : '')
      if (!isAppPath(path)) return []
      if (isFolder) return walk(join(folder, name), path)
      return /\.m?[jt]sx?$/.test(name) ? join(folder, name) : []
    })
  }
  return remember(['scripts', root], () => walk(root, ''))
}
