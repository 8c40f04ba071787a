import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { ancestorsOf, calledName, ownerOf, T, type Node } from './nodes.ts'
import type { Script } from './script.ts'

type Fixer = TSESLint.RuleFixer
type Fix = TSESLint.RuleFix

/** Whether a name is free, or already means that export of the package. */
export function canImport(script: Script, name: string, from: string): boolean {
  const isTaken = script.references.some(
    ({ identifier }) => identifier.name === name && !script.isFrom(identifier, [from], [name]),
  )
  const declaration = script.topLevel.get(name)?.defs[0]?.node.parent
  const isImported = declaration?.type === T.ImportDeclaration && declaration.source.value === from
  return !isTaken && (!script.topLevel.has(name) || isImported)
}

/** Imports a name for the code at `node`, unless the file has it. */
export function addImport(
  fixer: Fixer,
  script: Script,
  node: Node,
  name: string,
  from: string,
): Fix[] {
  if (script.topLevel.has(name)) return []
  const lineage = [node, ...ancestorsOf(node)]
  const { body } = lineage.at(-1) as TSESTree.Program
  const imports = body.filter((statement) => statement.type === T.ImportDeclaration)
  const sibling = imports
    .filter(({ source, importKind }) => source.value === from && importKind !== 'type')
    .flatMap(({ specifiers }) => specifiers)
    .findLast(({ type }) => type === T.ImportSpecifier)
  if (sibling) return [fixer.insertTextAfter(sibling, `, ${name}`)]
  return [fixer.insertTextBefore(imports[0] ?? body[0]!, `import { ${name} } from '${from}'\n`)]
}

/** The places in the script that read a variable. A template unwraps refs by itself. */
function readsOf({ references, identifiers }: TSESLint.Scope.Variable): Node[] {
  // vue-eslint-parser records a use in the template as one at the declaration.
  return references.map(({ identifier }) => identifier).filter((node) => node !== identifiers[0])
}

/** Whether a variable can become a ref with no change to another file. */
export function isPrivate(variable: TSESLint.Scope.Variable): boolean {
  const isExported =
    variable.defs[0]?.node.parent?.parent?.type === T.ExportNamedDeclaration ||
    readsOf(variable).some(({ parent }) => parent?.type === T.ExportSpecifier)
  return !isExported
}

const isShorthand = ({ parent }: Node): boolean => parent?.type === T.Property && parent.shorthand

/** A watcher's source and what a composable returns must be refs, or they would stop updating. */
function wantsRef(read: Node, { identifiers }: TSESLint.Scope.Variable): boolean {
  const parent = read.parent!
  if (parent.type === T.CallExpression) {
    return calledName(parent) === 'watch' && parent.arguments[0] === read
  }
  const isReturned = isShorthand(read) && parent.parent!.parent?.type === T.ReturnStatement
  return isReturned && ownerOf(read) === ownerOf(identifiers[0]!)
}

/** Adds `.value` wherever a variable that becomes a ref is used. */
export function addValue(fixer: Fixer, variable: TSESLint.Scope.Variable, except?: Node): Fix[] {
  const { name } = variable
  return readsOf(variable)
    .filter((read) => read !== except && !wantsRef(read, variable))
    .map((read) => fixer.insertTextAfter(read, isShorthand(read) ? `: ${name}.value` : '.value'))
}

/** Whether a pattern is a plain list of names, with no default, rest or nested pattern. */
export function isFlat({ properties }: TSESTree.ObjectPattern): boolean {
  return properties.every((item) => item.type === T.Property && item.value.type === T.Identifier)
}
