import type { TSESTree } from '@typescript-eslint/utils'
import { T, type Node } from '../syntax/nodes.ts'
import { byText } from './disk.ts'
import { parse } from './parse.ts'

/** A name in another module, or in the same one when there is no `specifier`. */
interface Binding {
  specifier?: string
  name: string
}

/** A file's imports and exports. */
export interface Summary {
  /** Static imports and re-exports that are not marked as types. `names` is empty for a whole module. */
  imports: { specifier: string; names: string[] }[]
  imported: Map<string, Binding>
  exported: Map<string, Binding>
  /** The specifiers of `export *`. */
  stars: string[]
  /** Local names that are types and nothing else. */
  types: Set<string>
  /** Whether loading it plainly does something: it has a statement or an import that declares nothing. */
  hasEffects: boolean
}

type Link = TSESTree.ImportDeclaration | TSESTree.ExportNamedDeclaration

function spelling(name: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return name.type === T.Identifier ? name.name : name.value
}

export function isMarkedType(node: Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string }
  return (importKind ?? exportKind) === 'type'
}

/** What an imported or exported name is called where it comes from. */
function originalName(item: Link['specifiers'][number]): string {
  if (item.type === T.ExportSpecifier) return spelling(item.local)
  return item.type === T.ImportSpecifier ? spelling(item.imported) : 'default'
}

function readLink(node: Link, summary: Summary): void {
  const specifier = node.source?.value
  const names: string[] = []
  let isWhole = !node.specifiers.length
  for (const item of node.specifiers) {
    if (item.type === T.ImportNamespaceSpecifier) {
      isWhole = true
      continue
    }
    const name = originalName(item)
    if (item.type === T.ExportSpecifier)
      summary.exported.set(spelling(item.exported), { specifier, name })
    else summary.imported.set(item.local.name, { specifier, name })
    if (!isMarkedType(item)) names.push(name)
  }
  if (specifier === undefined || isMarkedType(node)) return
  if (isWhole || names.length) summary.imports.push({ specifier, names: isWhole ? [] : names })
}

function declaredNames(node: Node): string[] {
  const named = node.type === T.VariableDeclaration ? node.declarations : [node]
  return named.flatMap((declaration) => (declaration as { id?: { name?: string } }).id?.name ?? [])
}

function isEffect(node: Node): boolean {
  if (node.type === T.ImportDeclaration) return !node.specifiers.length
  return !node.type.endsWith('Declaration')
}

export function summarize(file: string, text: string): Summary {
  const { body } = parse(file, text)
  const summary: Summary = {
    imports: [],
    imported: new Map(),
    exported: new Map(),
    stars: [],
    types: new Set(),
    // A component's statements run when it is set up.
    hasEffects: !file.endsWith('.vue') && body.some(isEffect),
  }
  const values = new Set<string>()
  for (const node of body) {
    const isDefault = node.type === T.ExportDefaultDeclaration
    const isNamed = node.type === T.ExportNamedDeclaration
    if (isNamed || node.type === T.ImportDeclaration) readLink(node, summary)
    if (node.type === T.ExportAllDeclaration) {
      if (!node.exported) summary.stars.push(node.source.value)
      if (!isMarkedType(node)) summary.imports.push({ specifier: node.source.value, names: [] })
    }
    const declaration = ((isDefault || isNamed) && node.declaration) || node
    if (declaration.type === T.Identifier) {
      summary.exported.set('default', { name: declaration.name })
    }
    const isType =
      declaration.type === T.TSInterfaceDeclaration || declaration.type === T.TSTypeAliasDeclaration
    for (const name of declaredNames(declaration)) {
      if (isType) summary.types.add(name)
      else values.add(name)
      if (isDefault || isNamed) summary.exported.set(isDefault ? 'default' : name, { name })
    }
  }
  for (const name of values) summary.types.delete(name)
  return summary
}

export const summaryOf: (file: string) => Summary = byText(summarize)
