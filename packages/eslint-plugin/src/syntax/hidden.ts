import type { AST } from 'vue-eslint-parser'
import { lineageOf, plainValue } from './elements.ts'
import { keyOf, propertiesOf, T, textOf, type Node } from './nodes.ts'

/** The classes for `display: none` in Tailwind, Bulma, Bootstrap and their like. */
const hidingClasses = ['hidden', 'is-hidden', 'd-none', 'hide', 'invisible']
/** Tailwind's customary prefix, and its mark for `!important`. */
const classDecoration = /^tw[-:]|!/g
/** A class such as `md:block` or `d-md-flex`, which shows a hidden element again. */
const showingClass = /(:|^d-\w+-)(block|flex|grid|inline|table|visible)/
const hidingStyle = /display\s*:\s*none|visibility\s*:\s*hidden/i

function expressionOf(attribute?: AST.VAttribute | AST.VDirective): Node | undefined {
  return ((attribute?.directive && attribute.value?.expression) || undefined) as Node | undefined
}

function boundValue({ startTag }: AST.VElement, name: string): Node | undefined {
  const binding = startTag.attributes.find(
    ({ key }) =>
      key.type === 'VDirectiveKey' &&
      key.name.name === 'bind' &&
      key.argument?.type === 'VIdentifier' &&
      key.argument.name === name,
  )
  return expressionOf(binding)
}

const isLiteral = (node: Node | undefined, value: boolean): boolean =>
  node?.type === T.Literal && node.value === value

/** What a binding of `class` or `style` always sets. `describe` reads one property of an object. */
function fixedParts(
  node: Node | null | undefined,
  describe: (name: string, value: Node) => string,
): string[] {
  if (node?.type === T.ArrayExpression) {
    return node.elements.flatMap((item) => fixedParts(item, describe))
  }
  const properties = propertiesOf(node ?? undefined)
  return [textOf(node) ?? '', ...properties.map((item) => describe(keyOf(item) ?? '', item.value))]
}

function classesOf(element: AST.VElement): string[] {
  const bound = fixedParts(boundValue(element, 'class'), (name, value) =>
    isLiteral(value, true) ? name : '',
  )
  return [plainValue(element, 'class') ?? '', ...bound].join(' ').split(/\s+/)
}

function styleOf(element: AST.VElement): string {
  const bound = fixedParts(boundValue(element, 'style'), (name, value) => {
    return `${name}: ${textOf(value) ?? ''}`
  })
  return [plainValue(element, 'style') ?? '', ...bound].join(';')
}

function hidesItself(element: AST.VElement): boolean {
  const classes = classesOf(element)
  const hasHidingClass =
    classes.some((name) => hidingClasses.includes(name.replace(classDecoration, ''))) &&
    !classes.some((name) => showingClass.test(name))
  const show = element.startTag.attributes.find(
    ({ key }) => key.type === 'VDirectiveKey' && key.name.name === 'show',
  )
  return (
    hasHidingClass ||
    hidingStyle.test(styleOf(element)) ||
    plainValue(element, 'hidden') !== undefined ||
    isLiteral(boundValue(element, 'hidden'), true) ||
    plainValue(element, 'aria-hidden') === 'true' ||
    isLiteral(expressionOf(show), false)
  )
}

/** The last step of each selector that the component's own styles hide: the `.b` of `.a > .b`. */
function hiddenSelectors(element: AST.VElement): string[] {
  const { children } = lineageOf(element).at(-1)!.parent
  const styles = children
    .flatMap((block) => (block.type === 'VElement' && block.name === 'style' ? block.children : []))
    .map((text) => (text.type === 'VText' ? text.value : ''))
    .join('\n')
  return [...styles.matchAll(/([^{};]+)\{([^{}]*)\}/g)]
    .filter(([, , body]) => hidingStyle.test(body!))
    .flatMap(([, selectors]) => selectors!.split(','))
    .map((selector) => /[^\s>+~]*$/.exec(selector.trim())![0])
}

/** Whether a selector names nothing but the element's tag, id, classes and type. */
function selects(selector: string, element: AST.VElement): boolean {
  const own = [
    element.name,
    `#${plainValue(element, 'id') ?? ''}`,
    `[type=${plainValue(element, 'type') ?? ''}]`,
    ...classesOf(element).map((name) => `.${name}`),
  ]
  const parts = selector.replace(/["']/g, '').split(/(?=[.#[])/)
  return parts.every((part) => own.includes(part))
}

/** Whether nobody can reach an element, as with a file input that a button opens. */
export function isHidden(element: AST.VElement): boolean {
  const lineage = lineageOf(element)
  if (lineage.some(hidesItself)) return true
  // Other elements that a style hides are mostly shown again by another, on hover or on a phone.
  if (plainValue(element, 'type') !== 'file') return false
  return hiddenSelectors(element).some((selector) => lineage.some((at) => selects(selector, at)))
}
