import type { ExportDeclaration, ImportDeclaration, Statement } from 'typescript'
import { byText } from './disk.ts'
import { ts } from './typescript.ts'

/** A name in another module, or in the same one when there is no `specifier`. */
interface Binding {
  specifier?: string
  name: string
}

/** A file's imports and exports. The compiler's bare parser finds them far faster than ESLint's. */
export interface Summary {
  /** Static imports and re-exports that are not marked as types. `names` is empty for a whole module. */
  imports: { specifier: string; names: string[] }[]
  imported: Map<string, Binding>
  exported: Map<string, Binding>
  /** The specifiers of `export *`. */
  stars: string[]
  /** Local names that are types and nothing else. */
  types: Set<string>
}

function scriptOf(file: string, text: string): string {
  if (!file.endsWith('.vue')) return /\.[cm]?[jt]sx?$/.test(file) ? text : ''
  const blocks = text.matchAll(/<!--.*?-->|<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>(.*?)<\/script>/gs)
  return Array.from(blocks, ([, script]) => script ?? '').join('\n')
}

function readLink(node: ImportDeclaration | ExportDeclaration, summary: Summary): void {
  const { moduleSpecifier: from } = node
  const specifier = from && ts.isStringLiteral(from) ? from.text : undefined
  const isImport = ts.isImportDeclaration(node)
  const clause = isImport ? node.importClause?.namedBindings : node.exportClause
  const bindings = isImport ? summary.imported : summary.exported
  const isType = isImport
    ? !!node.importClause && ts.isTypeOnlyImportDeclaration(node.importClause)
    : node.isTypeOnly
  const elements = clause && 'elements' in clause ? clause.elements : []
  const names: string[] = []

  if (isImport && node.importClause?.name) {
    bindings.set(node.importClause.name.text, { specifier, name: 'default' })
    names.push('default')
  }
  for (const element of elements) {
    const name = (element.propertyName ?? element.name).text
    bindings.set(element.name.text, { specifier, name })
    if (!element.isTypeOnly) names.push(name)
  }
  if (specifier === undefined) return
  if (!isImport && !clause) summary.stars.push(specifier)
  if (!isType && (names.length || !elements.length)) summary.imports.push({ specifier, names })
}

function declaredNames(node: Statement): string[] {
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations : [node]
  return named.flatMap(
    (declaration) => (declaration as { name?: { text?: string } }).name?.text ?? [],
  )
}

export function summarize(file: string, text: string): Summary {
  const summary: Summary = {
    imports: [],
    imported: new Map(),
    exported: new Map(),
    stars: [],
    types: new Set(),
  }
  const values = new Set<string>()
  const { statements } = ts.createSourceFile(
    file.replace(/\.vue$/, '.ts'),
    scriptOf(file, text),
    ts.ScriptTarget.Latest,
  )
  for (const node of statements) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) readLink(node, summary)
    else if (ts.isExportAssignment(node) && ts.isIdentifier(node.expression)) {
      summary.exported.set('default', { name: node.expression.text })
    }
    const modifiers =
      (ts.canHaveModifiers(node) && ts.getModifiers(node)?.map(({ kind }) => kind)) || []
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
    for (const name of declaredNames(node)) {
      ;(isType ? summary.types : values).add(name)
      if (!modifiers.includes(ts.SyntaxKind.ExportKeyword)) continue
      summary.exported.set(modifiers.includes(ts.SyntaxKind.DefaultKeyword) ? 'default' : name, {
        name,
      })
    }
  }
  for (const name of values) summary.types.delete(name)
  return summary
}

export const summaryOf: (file: string) => Summary = byText(summarize)
