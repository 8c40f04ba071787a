import { T, unwrap, type Node } from './nodes.ts'
import type { Script } from './script.ts'

export interface Export {
  name: string
  id: Node
  /** The function or the initial value. */
  value: Node
}

/** The file's own named functions and variables that it exports. */
export function exportsOf(script: Script): Export[] {
  // A component exports itself, and nothing else that matters here.
  if (script.file.endsWith('.vue')) return []
  const exporters = [T.ExportNamedDeclaration, T.ExportDefaultDeclaration, T.ExportSpecifier]
  const exports = (node?: Node): boolean => !!node && exporters.includes(node.type)
  return [...script.topLevel.values()].flatMap(({ name, defs, references }): Export[] => {
    // The last, because overloads come first.
    const { node, name: id } = defs.at(-1) ?? {}
    const isVariable = node?.type === T.VariableDeclarator
    const value = isVariable ? node.init : node?.type === T.FunctionDeclaration && node
    if (!value || !id || (isVariable && node.id !== id)) return []
    const isExported =
      exports(isVariable ? node.parent.parent : node!.parent) ||
      references.some(({ identifier }) => exports(identifier.parent))
    return isExported ? [{ name, id, value: unwrap(value) }] : []
  })
}
