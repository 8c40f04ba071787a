import type { Linter } from 'eslint'
import vue from 'eslint-plugin-vue'
import vueParser, { type AST } from 'vue-eslint-parser'
import {
  hasOwnName,
  hasSpreadAttributes,
  inheritsAttributes,
  isComponent,
  isInLabelledField,
} from '../syntax/elements.ts'
import { isHidden } from '../syntax/hidden.ts'

const vueProcessor = (vue.processors as Record<string, Required<Linter.Processor>>).vue!

/** For each of eslint-plugin-vuejs-accessibility's rules, the elements that it reports wrongly. */
const exemptions: Record<string, ((element: AST.VElement, source: string) => boolean)[]> = {
  'vuejs-accessibility/alt-text': [isComponent, isHidden, hasSpreadAttributes],
  'vuejs-accessibility/form-control-has-label': [
    isComponent,
    isHidden,
    hasOwnName,
    isInLabelledField,
    inheritsAttributes,
  ],
}

function elementsIn(parent: AST.VElement | undefined): AST.VElement[] {
  const children = parent?.children.filter((child) => child.type === 'VElement') ?? []
  return children.flatMap((child) => [child, ...elementsIn(child)])
}

function withoutFalseReports(
  messages: Linter.LintMessage[],
  text: string,
  filePath: string,
): Linter.LintMessage[] {
  let elements: AST.VElement[] | undefined
  return messages.filter(({ ruleId, line, column }) => {
    const tests = exemptions[ruleId ?? '']
    if (!tests) return true
    elements ??= elementsIn(vueParser.parse(text, { parser: false, filePath }).templateBody)
    const element = elements.find(
      ({ loc: { start } }) => start.line === line && start.column + 1 === column,
    )
    return !element || !tests.some((isExempt) => isExempt(element, text))
  })
}

/** Each file's text, from when ESLint hands it over until its messages come back. */
const texts = new Map<string, string>()

/**
 * eslint-plugin-vue's processor, which also drops false reports of the accessibility rules. They
 * have no option for it, and a changed copy of their plugin would clash with the app's own.
 */
export const processor: Linter.Processor = {
  meta: { name: 'seawall/vue' },
  supportsAutofix: true,
  preprocess(text, file) {
    texts.set(file, text.replace(/^\uFEFF/, ''))
    return vueProcessor.preprocess(text, file)
  },
  postprocess(messages, file) {
    const text = texts.get(file) ?? ''
    texts.delete(file)
    return withoutFalseReports(vueProcessor.postprocess(messages, file), text, file)
  },
}
