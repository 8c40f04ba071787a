import { AST_NODE_TYPES as T, type TSESTree } from '@typescript-eslint/utils'

export { T }
export type Node = TSESTree.Node
export type Call = TSESTree.CallExpression
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression

const wrappers = new Set([
  T.TSAsExpression,
  T.TSSatisfiesExpression,
  T.TSNonNullExpression,
  T.TSTypeAssertion,
  T.ChainExpression,
])

/** The expression inside casts and optional chains. */
export function unwrap(node: Node): Node {
  return wrappers.has(node.type) ? unwrap((node as TSESTree.ChainExpression).expression) : node
}

/** The nearest parent that is no cast or optional chain. */
export function parentOf(node: Node): Node | undefined {
  return node.parent && wrappers.has(node.parent.type) ? parentOf(node.parent) : node.parent
}

export function isFunction(node?: Node | null): node is FunctionNode {
  return (
    node?.type === T.ArrowFunctionExpression ||
    node?.type === T.FunctionExpression ||
    node?.type === T.FunctionDeclaration
  )
}

export function ancestorsOf(node: Node): Node[] {
  const ancestors = []
  for (let at = node.parent; at; at = at.parent) ancestors.push(at)
  return ancestors
}

/** The function or class field that defers a node. None for code that runs as the file loads. */
export function ownerOf(node: Node): Node | undefined {
  let at = node.parent
  while (at && !isFunction(at) && at.type !== T.PropertyDefinition) at = at.parent
  return at ?? undefined
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1]
}

export function textOf(node?: Node | null): string | undefined {
  if (node?.type === T.Literal && typeof node.value === 'string') return node.value
  const isPlain = node?.type === T.TemplateLiteral && !node.expressions.length
  return isPlain ? (node.quasis[0]!.value.cooked ?? undefined) : undefined
}

/** The fixed name of a property, or of the member that an expression reads. */
export function keyOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped)
  const key =
    node.type === T.MemberExpression ? node.property : 'key' in node ? node.key : undefined
  const isComputed = 'computed' in node && node.computed
  return key?.type === T.Identifier && !isComputed ? key.name : textOf(key)
}

/** The `f` of `f()`, `new f()` and `a.f()`. */
export function calledName({ callee }: Call | TSESTree.NewExpression): string {
  return callee.type === T.Identifier ? callee.name : (keyOf(callee) ?? '')
}

/** The `a` of `a.b`. */
export function objectOf(wrapped?: Node): Node | undefined {
  const node = wrapped && unwrap(wrapped)
  return node?.type === T.MemberExpression ? unwrap(node.object) : undefined
}

export function propertiesOf(node?: Node): TSESTree.Property[] {
  const hasProperties = node?.type === T.ObjectExpression || node?.type === T.ObjectPattern
  return hasProperties ? node.properties.filter((item) => item.type === T.Property) : []
}

export function propertyOf(node: Node | undefined, name: string): Node | undefined {
  return propertiesOf(node).find((property) => keyOf(property) === name)?.value
}

/** The name that a function or value is declared under. */
export function nameOf(node: Node): string | undefined {
  if (node.type === T.FunctionDeclaration) return node.id?.name
  const parent = parentOf(node)
  if (parent?.type === T.Property) return keyOf(parent)
  return parent?.type === T.VariableDeclarator && parent.id.type === T.Identifier
    ? parent.id.name
    : undefined
}

/** What a function returns at its end. */
export function resultOf(node?: Node): Node | undefined {
  if (!isFunction(node)) return undefined
  if (node.body.type !== T.BlockStatement) return unwrap(node.body)
  const result = node.body.body.findLast((item) => item.type === T.ReturnStatement)?.argument
  return result ? unwrap(result) : undefined
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase())
}

export function kebabCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
    .replace(/[_\s]+/g, '-')
    .toLowerCase()
}
