import { isFunction, resultOf, T, type FunctionNode, type Node } from '../syntax/nodes.ts'
import type { Script } from '../syntax/script.ts'

interface Forwarding {
  callee: Node
  /** Whether the call gets an argument that the wrapper's caller need not give. */
  bringsPinia: boolean
}

/** Whether a function does nothing but return a value, which it may name first. */
function onlyReturns(script: Script, { body }: FunctionNode, value: Node): boolean {
  if (body.type !== T.BlockStatement) return true
  return body.body.every(
    (statement) =>
      statement.type === T.ReturnStatement ||
      (statement.type === T.VariableDeclaration &&
        statement.declarations.every(({ init }) => init && script.valueOf(init) === value)),
  )
}

/** What a name stands for, if it is declared as `name = other` or `name = () => other(…)`. */
export function forwardingOf(script: Script, name?: Node): Forwarding | undefined {
  const declaration = name?.parent
  const declared = declaration?.type === T.VariableDeclarator ? declaration.init : declaration
  if (!declared) return undefined
  if (declared.type === T.Identifier) return { callee: declared, bringsPinia: false }

  const wrapper = script.valueOf(declared)
  if (!isFunction(wrapper) || wrapper.async) return undefined
  const result = resultOf(wrapper)
  const call = result && script.valueOf(result)
  if (call?.type !== T.CallExpression || !onlyReturns(script, wrapper, call)) return undefined

  const [argument] = call.arguments
  const isCallersArgument = wrapper.params.some(
    (parameter) =>
      parameter.type === T.Identifier &&
      argument?.type === T.Identifier &&
      parameter.name === argument.name,
  )
  return { callee: call.callee, bringsPinia: !!argument && !isCallersArgument }
}
