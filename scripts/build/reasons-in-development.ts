import MagicString from 'magic-string'
import ts from 'typescript'

/** Rewrites each `invalid(option, reason)` so that an app's production build drops the reason. */
export function dropReasonsInProduction(code: string, file: string): MagicString | undefined {
  const result = new MagicString(code)
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest)
  function visit(node: ts.Node): void {
    const isInvalid = ts.isCallExpression(node) && node.expression.getText(source) === 'invalid'
    const reason = isInvalid ? node.arguments[1] : undefined
    if (reason) {
      result.appendLeft(reason.getStart(source), "process.env.NODE_ENV === 'production' ? '' : ")
    }
    ts.forEachChild(node, visit)
  }
  visit(source)
  return result.hasChanged() ? result : undefined
}
