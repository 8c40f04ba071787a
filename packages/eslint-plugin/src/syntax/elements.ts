import type { AST } from 'vue-eslint-parser'
import { kebabCase } from './nodes.ts'
import { attributeOf } from './vue.ts'

/** Directives that put text into an element. */
const textDirectives = ['text', 'html', 't', 'slot']
const fieldWords = ['field', 'label', 'form-item', 'form-group', 'form-row', 'input-group']

/** The text of an attribute that is not bound. */
export function plainValue(element: AST.VElement, name: string): string | undefined {
  const attribute = element.startTag.attributes.find(
    (candidate): candidate is AST.VAttribute => !candidate.directive && candidate.key.name === name,
  )
  return attribute && (attribute.value?.value ?? '')
}

function directivesOf(element: AST.VElement): AST.VDirective[] {
  return element.startTag.attributes.filter((attribute) => attribute.directive)
}

/** The element, and then each one around it. */
export function lineageOf(element: AST.VElement): AST.VElement[] {
  return element.parent.type === 'VElement' ? [element, ...lineageOf(element.parent)] : [element]
}

export function isComponent({ rawName }: AST.VElement): boolean {
  return /^[A-Z]|-/.test(rawName)
}

/** `v-bind="$attrs"` or `:[name]`, which may set any attribute. */
export function hasSpreadAttributes(element: AST.VElement): boolean {
  // The parser takes `:="$attrs"` for a plain attribute.
  if (plainValue(element, ':') !== undefined) return true
  return directivesOf(element).some(
    ({ key }) => key.name.name === 'bind' && key.argument?.type !== 'VIdentifier',
  )
}

export function hasValue(element: AST.VElement, name: string): boolean {
  return !!attributeOf(element, name) && plainValue(element, name)?.trim() !== ''
}

/** True as well where attributes or text come from something that cannot be seen here. */
export function hasOwnName(element: AST.VElement): boolean {
  return (
    ['aria-label', 'aria-labelledby', 'title'].some((name) => hasValue(element, name)) ||
    directivesOf(element).some(({ key }) => textDirectives.includes(key.name.name)) ||
    hasSpreadAttributes(element)
  )
}

/** Whether a component around it, such as `<FormField label="Name">`, renders its label. */
export function isInLabelledField(element: AST.VElement): boolean {
  const isField = (component: AST.VElement): boolean =>
    hasValue(component, 'label') ||
    fieldWords.some((word) => kebabCase(component.rawName).endsWith(word))
  return lineageOf(element).filter(isComponent).some(isField)
}

const isOtherBranch = (element: AST.VElement): boolean =>
  directivesOf(element).some(({ key }) => key.name.name.startsWith('else'))

/** Whether it is its component's only root, which gets the `id` or `aria-label` that a parent gives. */
export function inheritsAttributes(element: AST.VElement, source: string): boolean {
  const { parent } = element
  if (parent.type !== 'VElement' || parent.parent.type === 'VElement') return false
  const roots = parent.children.filter((child) =>
    child.type === 'VElement'
      ? !isOtherBranch(child)
      : child.type !== 'VText' || child.value.trim(),
  )
  return roots.length === 1 && !/\binheritAttrs\s*:\s*false/.test(source)
}
