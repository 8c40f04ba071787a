import { ancestorsOf, contains, keyOf, objectOf, T, textOf, type Node } from './nodes.ts'
import type { Script } from './script.ts'

/** The `DEV` of `import.meta.env.DEV`, and likewise for `process.env`. */
function environmentName(script: Script, node: Node): string | undefined {
  const object = objectOf(node)
  const environment = object && script.valueOf(object)
  const host = environment && keyOf(environment) === 'env' ? objectOf(environment) : undefined
  return host?.type === T.MetaProperty || script.globalName(host) === 'process'
    ? keyOf(node)
    : undefined
}

/** Whether `test` having this outcome proves a build that is not for production. */
function proves(script: Script, test: Node, outcome: boolean): boolean {
  const node = script.valueOf(test)
  if (node.type === T.UnaryExpression)
    return node.operator === '!' && proves(script, node.argument, !outcome)
  if (node.type === T.LogicalExpression) {
    const sides = [node.left, node.right].map((side) => proves(script, side, outcome))
    // When `a && b` holds, or `a || b` does not, both sides have that outcome. Otherwise either may.
    const bothHaveOutcome = outcome ? node.operator === '&&' : node.operator !== '&&'
    return bothHaveOutcome ? sides.some(Boolean) : sides.every(Boolean)
  }
  if (node.type !== T.BinaryExpression)
    return environmentName(script, node) === (outcome ? 'DEV' : 'PROD')

  const mode = textOf(node.right) ?? textOf(node.left)
  const name = environmentName(script, node.left) ?? environmentName(script, node.right)
  const asksIfEqual = node.operator.startsWith('==')
  const isEqual = outcome ? asksIfEqual : !asksIfEqual
  return (
    (name === 'MODE' || name === 'NODE_ENV') && mode === (isEqual ? 'development' : 'production')
  )
}

function leaves(node?: Node): boolean {
  return node?.type === T.BlockStatement
    ? leaves(node.body.at(-1))
    : node?.type === T.ReturnStatement
}

/** Whether a node runs, or what it declares is used, only in development. */
export function isDevelopmentOnly(script: Script, node: Node, seen = new Set<Node>()): boolean {
  return ancestorsOf(node).some((at) => {
    if (at.type === T.IfStatement || at.type === T.ConditionalExpression) {
      return !contains(at.test, node) && proves(script, at.test, contains(at.consequent, node))
    }
    if (at.type === T.LogicalExpression) {
      return contains(at.right, node) && proves(script, at.left, at.operator === '&&')
    }
    if (at.type === T.BlockStatement) {
      return at.body.some(
        (guard) =>
          guard.type === T.IfStatement &&
          guard.range[1] <= node.range[0] &&
          leaves(guard.consequent) &&
          proves(script, guard.test, false),
      )
    }
    if ((at.type !== T.VariableDeclarator && at.type !== T.FunctionDeclaration) || seen.has(at))
      return false
    seen.add(at)
    const uses = script.references.filter(
      (use) => !use.init && use.resolved?.identifiers[0] === at.id,
    )
    return (
      uses.length > 0 &&
      uses.every((use) => isDevelopmentOnly(script, use.identifier, new Set(seen)))
    )
  })
}
