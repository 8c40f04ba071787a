// What the comparison asks of the compiler's types, symbols and signatures.
import ts from 'typescript'

/** What stands for any type, or for one that only a program's own types settle. */
const open =
  ts.TypeFlags.Any |
  ts.TypeFlags.TypeParameter |
  ts.TypeFlags.Conditional |
  ts.TypeFlags.IndexedAccess |
  ts.TypeFlags.Index |
  ts.TypeFlags.Substitution

export const isOfKind = (type: ts.Type, kinds: ts.TypeFlags): boolean => (type.flags & kinds) !== 0

export function isOpen(type: ts.Type): boolean {
  // Such as `${keyof State & string}.${string}`.
  const isComposed = type.isIntersection() || isOfKind(type, ts.TypeFlags.TemplateLiteral)
  const isText = (part: ts.Type): boolean => !isOfKind(part, ts.TypeFlags.Object)
  const { types: parts = [] } = isComposed ? (type as ts.TemplateLiteralType) : {}
  return isOfKind(type, open) || (parts.every(isText) && parts.some(isOpen))
}

export const isStructured = (type: ts.Type): boolean =>
  isOfKind(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection)

/** The `Promise` of `Promise<T>`. None for `Partial<T>` and its like, which have members of their own. */
export function genericOf(type: ts.Type): ts.GenericType | undefined {
  const { objectFlags, target } = type as ts.TypeReference
  return objectFlags & ts.ObjectFlags.Reference ? target : undefined
}

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type])

export const isOptional = (symbol: ts.Symbol): boolean =>
  (symbol.flags & ts.SymbolFlags.Optional) !== 0

function hasModifier(node: ts.Declaration | undefined, modifiers: ts.ModifierFlags): boolean {
  return !!node && (ts.getCombinedModifierFlags(node) & modifiers) !== 0
}

export const isReadonly = (symbol: ts.Symbol): boolean =>
  hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Readonly)

export const isReachable = (node: ts.Declaration | undefined): boolean =>
  !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier)

/** A member under a symbol is the package's own, unless the language gives that symbol a meaning. */
const internalName = /^(#|__(?!@(iterator|asyncIterator|dispose|asyncDispose)@))/

export const publicMembersOf = (type: ts.Type): ts.Symbol[] =>
  type
    .getProperties()
    .filter(
      ({ name, valueDeclaration }) => isReachable(valueDeclaration) && !internalName.test(name),
    )

const parametersOf = ({ parameters }: ts.Signature): ts.ParameterDeclaration[] =>
  parameters.flatMap(({ valueDeclaration: node }) => (node && ts.isParameter(node) ? node : []))

export const leastArguments = (signature: ts.Signature): number =>
  parametersOf(signature).filter((node) => !node.questionToken && !node.dotDotDotToken).length

export function mostArguments(signature: ts.Signature): number {
  const hasRest = parametersOf(signature).some((node) => node.dotDotDotToken)
  return hasRest ? Infinity : signature.parameters.length
}
