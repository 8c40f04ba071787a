import { readText, remember } from './disk.ts'
import { Knots } from './graph.ts'
import { findOrigin } from './origin.ts'
import { resolveImport } from './resolve.ts'
import { summaryOf, type Summary } from './summary.ts'

const mention = /(?:from|import|\*\/)\s*['"]([^'"\n]+)['"]/g

/** The project files that a file loads when it runs, by their specifiers. */
export function loadedBy(root: string, file: string, { imports }: Summary): Map<string, string> {
  const loaded = new Map<string, string>()
  for (const { specifier, names } of imports) {
    const target = resolveImport(root, file, specifier)
    const isType = (name: string): boolean => {
      const origin = findOrigin(root, target, name)
      return origin.kind === 'file' && summaryOf(origin.module).types.has(origin.name)
    }
    // A recursive component imports itself.
    if (target.kind !== 'file' || target.module === file) continue
    if (!names.length || !names.every(isType)) loaded.set(specifier, target.module)
  }
  return loaded
}

/** Which saved file loads which. */
export function importGraph(root: string): Knots {
  const edges = (from: string): string[] =>
    remember(['imports', root, from], () => [...loadedBy(root, from, summaryOf(from)).values()])
  return remember(['import graph', root], () => new Knots(edges))
}

/** Has every edge of the import graph, and those in comments and of types. It takes no parsing. */
export function mentionGraph(root: string): Knots {
  const edges = (from: string): string[] =>
    [...(readText(from) ?? '').matchAll(mention)]
      .map(([, specifier]) => resolveImport(root, from, specifier!))
      .filter(({ kind }) => kind === 'file')
      .map(({ module }) => module)
  return remember(['mention graph', root], () => new Knots(edges))
}
