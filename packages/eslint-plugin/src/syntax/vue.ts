import type { TSESLint } from '@typescript-eslint/utils'
import type { AST } from 'vue-eslint-parser'
import { calledName, nameOf, ownerOf, parentOf, T, type Node } from './nodes.ts'
import type { Script } from './script.ts'

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>

interface VueServices {
  getDocumentFragment?: () => AST.VDocumentFragment | null
  defineTemplateBodyVisitor?: (template: object, script: object) => TSESLint.RuleListener
}

const vuePackages = ['vue', '@vue/reactivity', '@vue/runtime-core', '#imports']
const takersOfSetup = ['defineComponent', 'defineStore', 'defineDomainStore']
export const refMakers = ['ref', 'shallowRef', 'computed', 'customRef', 'toRef']
export const reactiveMakers = ['reactive', 'shallowReactive']

export function isVueCall(
  script: Script,
  node: Node | undefined,
  names: readonly string[],
): boolean {
  return script.isCallOf(node, vuePackages, names)
}

function servicesOf(context: Context): VueServices {
  return (context.sourceCode.parserServices ?? {}) as VueServices
}

/** Listeners for the template, beside those for the script. */
export function withTemplate(
  context: Context,
  template: object,
  script: TSESLint.RuleListener = {},
): TSESLint.RuleListener {
  return servicesOf(context).defineTemplateBodyVisitor?.(template, script) ?? script
}

/** An attribute, written plainly or bound. */
export function attributeOf(
  element: AST.VElement,
  name: string,
): AST.VAttribute | AST.VDirective | undefined {
  return element.startTag.attributes.find((attribute) => {
    if (!attribute.directive) return attribute.key.name === name
    const { name: directive, argument } = attribute.key
    return directive.name === 'bind' && argument?.type === 'VIdentifier' && argument.name === name
  })
}

export function isInScriptSetup(context: Context, node: Node): boolean {
  return !!servicesOf(context)
    .getDocumentFragment?.()
    ?.children.some(
      (block) =>
        block.type === 'VElement' &&
        attributeOf(block, 'setup') &&
        block.range[0] <= node.range[0] &&
        node.range[1] <= block.range[1],
    )
}

/** Code that runs once, so that a value copied there goes stale. In a handler a copy is fine. */
export function runsOnce(node: Node): boolean {
  const owner = ownerOf(node)
  if (!owner || /^(setup$|use[A-Z])/.test(nameOf(owner) ?? '')) return true
  const call = parentOf(owner)
  return call?.type === T.CallExpression && takersOfSetup.includes(calledName(call))
}
