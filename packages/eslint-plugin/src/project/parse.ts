import type { TSESTree } from '@typescript-eslint/utils'
import { parseSync, visitorKeys, type ParserOptions } from 'oxc-parser'
import type { Node } from '../syntax/nodes.ts'

function scriptOf(file: string, text: string): string {
  if (!file.endsWith('.vue')) return /\.[cm]?[jt]sx?$/.test(file) ? text : ''
  const blocks = text.matchAll(/<!--.*?-->|<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>(.*?)<\/script>/gs)
  return Array.from(blocks, ([, script]) => script ?? '').join('\n')
}

function read(file: string, text: string): TSESTree.Program {
  const script = scriptOf(file, text)
  const options: ParserOptions = { sourceType: 'module', preserveParens: false }
  const asTypeScript = parseSync(file, script, { ...options, lang: 'ts' }).program
  // `<T>value` is a cast in one language and a tag in the other.
  const program = asTypeScript.body.length
    ? asTypeScript
    : parseSync(file, script, { ...options, lang: 'tsx' }).program
  return program as unknown as TSESTree.Program
}

let last: { file: string; text: string; program: TSESTree.Program } | undefined

/**
 * Parses a file that ESLint has not handed over, several times faster than ESLint's parser would.
 * A syntax error leaves the program empty; it is reported when that file is linted itself.
 */
export function parse(file: string, text: string): TSESTree.Program {
  // A file's stores are usually wanted right after its exports.
  if (last?.file !== file || last.text !== text) last = { file, text, program: read(file, text) }
  return last.program
}

function complete(node: Node): void {
  const { start, end } = node as unknown as { start: number; end: number }
  node.range = [start, end]
  for (const key of visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key]
    if (!value) continue
    for (const child of Array.isArray(value) ? value : [value]) {
      if (!child) continue
      child.parent = node
      complete(child)
    }
  }
}

/** With the `range` and `parent` that ESLint gives every node. */
export function parseForRules(file: string, text: string): TSESTree.Program {
  const program = parse(file, text)
  complete(program)
  return program
}
