import type { AST } from 'vue-eslint-parser'
import { kebabCase } from './nodes.ts'
import { attributeOf } from './vue.ts'

/** Directives that put text into an element. */
const textDirectives = ['text', 'html', 't', 'slot']
/** The classes for `display: none` in Tailwind, Bulma, Bootstrap and their like. */
const hidingClasses = ['hidden', 'is-hidden', 'd-none', 'hide', 'invisible']
const hidingStyle = /display['"]?\s*:\s*['"]?none|visibility['"]?\s*:\s*['"]?hidden/
/** A class such as `md:block` or `d-md-flex`, which shows a hidden element again. */
const showingClass = /(:|^d-\w+-)(block|flex|grid|inline|table|visible)/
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

/** The classes that the component's own styles hide, in a rule that is nested in no other. */
function classesHiddenByStyles(element: AST.VElement): string[] {
  const { children } = lineageOf(element).at(-1)!.parent
  const styles = children
    .flatMap((block) => (block.type === 'VElement' && block.name === 'style' ? block.children : []))
    .map((text) => (text.type === 'VText' ? text.value : ''))
    .join('\n')
  const rules = [...styles.matchAll(/^\.([\w-]+)\s*\{([^{}]*)\}/gm)]
  return rules.filter(([, , body]) => hidingStyle.test(body!)).map(([, name]) => name!)
}

function isBoundTo(directive: AST.VDirective, value: boolean): boolean {
  const expression = directive.value?.expression
  return expression?.type === 'Literal' && expression.value === value
}

function hasHidingStyleObject({ value }: AST.VDirective): boolean {
  if (value?.expression?.type !== 'ObjectExpression') return false
  return value.expression.properties.some(
    (property) =>
      property.type === 'Property' &&
      property.key.type === 'Identifier' &&
      property.value.type === 'Literal' &&
      hidingStyle.test(`${property.key.name}: ${String(property.value.value)}`),
  )
}

function hides(directive: AST.VDirective): boolean {
  const { name, argument } = directive.key
  if (name.name === 'show') return isBoundTo(directive, false)
  if (name.name !== 'bind' || argument?.type !== 'VIdentifier') return false
  if (argument.name === 'hidden') return isBoundTo(directive, true)
  return argument.name === 'style' && hasHidingStyleObject(directive)
}

function hidesItself(element: AST.VElement, hiddenByStyles: string[]): boolean {
  const classes = plainValue(element, 'class')?.split(/\s+/) ?? []
  const hasHidingClass =
    classes.some((name) => hidingClasses.includes(name) || hiddenByStyles.includes(name)) &&
    !classes.some((name) => showingClass.test(name))
  return (
    hasHidingClass ||
    plainValue(element, 'hidden') !== undefined ||
    plainValue(element, 'aria-hidden') === 'true' ||
    hidingStyle.test(plainValue(element, 'style') ?? '') ||
    directivesOf(element).some(hides)
  )
}

/** Whether nobody can reach an element, as with a file input that a button opens. */
export function isHidden(element: AST.VElement): boolean {
  // Other elements that a style hides are mostly shown again by another, on hover or on a phone.
  const isFileInput = plainValue(element, 'type') === 'file'
  const hiddenByStyles = isFileInput ? classesHiddenByStyles(element) : []
  return lineageOf(element).some((at) => hidesItself(at, hiddenByStyles))
}
