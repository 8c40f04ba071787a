import { createRequire } from 'node:module'
import type { Linter } from 'eslint'

interface Parser {
  meta?: { name?: string; version?: string }
  parseForESLint: (code: string, options?: Linter.ParserOptions) => Linter.ESLintParseResult
}

const require = createRequire(import.meta.url)

/** The parser of the app's typescript-eslint, so that its rules get the tree that they expect. */
function loadTypeScriptParser(): Parser {
  try {
    require.resolve('typescript-eslint')
  } catch {
    return require('@typescript-eslint/parser') as Parser
  }
  return (require('typescript-eslint') as { parser: Parser }).parser
}

export const typeScriptParser: Parser = loadTypeScriptParser()

function parse(
  code: string,
  options: Linter.ParserOptions,
  jsx: boolean,
): Linter.ESLintParseResult {
  const ecmaFeatures = { ...options.ecmaFeatures, jsx }
  return typeScriptParser.parseForESLint(code, { ...options, ecmaFeatures })
}

const positionOf = (error: unknown): number => (error as { index?: number }).index ?? 0

/**
 * Parses a component's script. `<T>` is a tag in TSX and a type in TypeScript, and the parser is
 * not told the block's `lang`. So a script that may close a tag is tried as TSX first.
 */
export const scriptParser: Parser = {
  meta: { name: 'seawall/script', version: typeScriptParser.meta?.version },
  parseForESLint(code, options = {}) {
    const mayHaveTags = code.includes('</') || code.includes('/>')
    if (!mayHaveTags) return parse(code, options, false)
    try {
      return parse(code, options, true)
    } catch (asTsx) {
      try {
        return parse(code, options, false)
      } catch (asTypeScript) {
        // The reading that got further is the one that the author meant.
        throw positionOf(asTsx) > positionOf(asTypeScript) ? asTsx : asTypeScript
      }
    }
  },
}
