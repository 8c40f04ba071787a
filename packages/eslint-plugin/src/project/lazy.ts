import { readText, remember } from './disk.ts'
import { reachableFrom } from './graph.ts'
import { importGraph } from './imports.ts'
import { resolveImport } from './resolve.ts'
import { listScripts } from './root.ts'

const startsApp = /\bcreate(SSR)?App\(/
const dynamicImport = /\bimport\(\s*(?:\/\*.*?\*\/\s*)?['"]([^'"\n]+)['"]/g

function loadedOnDemandBy(root: string, file: string): string[] {
  return [...(readText(file) ?? '').matchAll(dynamicImport)]
    .map(([, specifier]) => resolveImport(root, file, specifier!))
    .filter(({ kind }) => kind === 'file')
    .map(({ module }) => module)
}

/** The files that the app reaches only through `import()`, and so loads after it has started. */
export function lazyFiles(root: string): Set<string> {
  return remember(['lazy files', root], () => {
    const entries = listScripts(root).filter((file) => startsApp.test(readText(file) ?? ''))
    const { edges } = importGraph(root)
    const eager = reachableFrom(entries, edges)
    const all = reachableFrom(entries, (file) => [...edges(file), ...loadedOnDemandBy(root, file)])
    return new Set([...all].filter((file) => !eager.has(file)))
  })
}
