import type { AST } from 'vue-eslint-parser'
import { resolveImport } from '../../project/resolve.ts'
import { defineRule } from '../../rule.ts'
import {
  hasOwnName,
  hasValue,
  inheritsAttributes,
  isComponent,
  lineageOf,
  plainValue,
} from '../../syntax/elements.ts'
import { isHidden } from '../../syntax/hidden.ts'
import { camelCase, kebabCase, T, type Node } from '../../syntax/nodes.ts'
import { attributeOf, withTemplate } from '../../syntax/vue.ts'

const iconName = /^icon-|(^|-)icon$/
const iconPackage = /icon|lucide/
const inlineElements = [
  'span',
  'i',
  'b',
  'em',
  'strong',
  'small',
  'div',
  'p',
  'img',
  'picture',
  'source',
  'template',
]
const linkComponents = ['router-link', 'routerlink', 'nuxt-link', 'nuxtlink']

/** A label, or a component that may render one, is around it, here or where its own component is used. */
function mayBeLabelled(element: AST.VElement, source: string): boolean {
  if (inheritsAttributes(element, source)) return true
  return lineageOf(element).some((at) => at.rawName === 'label' || isComponent(at))
}

export const controlHasName = defineRule({
  description: 'Give buttons and links without visible text, and plain inputs, an accessible name',
  messages: {
    control:
      'A screen reader cannot name this control. Add an aria-label that says what it does, and to which item.',
    input: 'A screen reader cannot name this input. Give it a <label>.',
  },
  create(context, { script }) {
    function isIcon({ rawName }: AST.VElement): boolean {
      if (iconName.test(kebabCase(rawName))) return true
      const from = script.topLevel.get(camelCase(`-${rawName}`))?.defs[0]?.node.parent
      if (from?.type !== T.ImportDeclaration) return false
      const { kind, module } = resolveImport(script.root, script.file, from.source.value)
      return kind === 'package' && iconPackage.test(module)
    }

    function givesText(node: AST.VElement['children'][number]): boolean {
      // A lone × or an emoji says nothing.
      if (node.type === 'VText') return /[\p{L}\p{N}]/u.test(node.value)
      if (node.type === 'VExpressionContainer') return true
      if (plainValue(node, 'aria-hidden') === 'true') return false
      if (
        hasOwnName(node) ||
        hasValue(node, 'alt') ||
        hasValue(node, 'label') ||
        node.children.some(givesText)
      )
        return true
      const isDrawing = node.namespace.endsWith('/svg') && !/^[A-Z]/.test(node.rawName)
      return !isDrawing && !inlineElements.includes(node.rawName) && !isIcon(node)
    }

    function isControl(element: AST.VElement): boolean {
      return (
        element.rawName === 'button' ||
        (element.rawName === 'a' && !!attributeOf(element, 'href')) ||
        linkComponents.includes(element.rawName.toLowerCase()) ||
        (!isComponent(element) && ['button', 'link'].includes(plainValue(element, 'role') ?? ''))
      )
    }

    return withTemplate(context, {
      VElement(element: AST.VElement) {
        const node = element.startTag as unknown as Node
        // vuejs-accessibility/form-control-has-label passes over an input that has no type.
        const isPlainInput = element.rawName === 'input' && !attributeOf(element, 'type')
        if (!isPlainInput && !isControl(element)) return
        const mayBeHidden = isHidden(element) || attributeOf(element, 'aria-hidden')?.directive
        if (hasOwnName(element) || mayBeHidden) return
        if (!isPlainInput) {
          if (!element.children.some(givesText)) context.report({ node, messageId: 'control' })
        } else if (
          !attributeOf(element, 'id') &&
          !mayBeLabelled(element, context.sourceCode.text)
        ) {
          context.report({ node, messageId: 'input' })
        }
      },
    })
  },
})
