import { lexer, type MarkedToken, type Token } from 'marked'
import type { Block } from '../rules/runner/guide.ts'

interface Section {
  /** Empty for what comes before the first heading. */
  title: string
  depth: number
  blocks: Block[]
}

/** A link becomes its text: it points into the repository, which a browser cannot open. */
function inline(tokens: Token[] = []): string {
  const parts = (tokens as MarkedToken[]).map((token) => {
    if (token.type === 'codespan') return `\`${token.text}\``
    if (token.type === 'strong') return `**${inline(token.tokens)}**`
    if ('tokens' in token && token.tokens) return inline(token.tokens)
    return 'text' in token ? token.text : ' '
  })
  return parts.join('').replaceAll('\n', ' ')
}

function toBlock(token: MarkedToken): Block {
  const texts = (parts: { tokens: Token[] }[]): string[] =>
    parts.map(({ tokens }) => inline(tokens))
  switch (token.type) {
    case 'code':
      return { type: 'code', text: token.text }
    case 'list':
      return { type: 'list', isOrdered: token.ordered, items: texts(token.items) }
    case 'table':
      return { type: 'table', columns: texts(token.header), rows: token.rows.map(texts) }
    default:
      return { type: 'paragraph', text: inline([token]) }
  }
}

/** Splits a document at each heading. */
export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [{ title: '', depth: 0, blocks: [] }]
  for (const token of lexer(markdown) as MarkedToken[]) {
    if (token.type === 'heading')
      sections.push({ title: inline(token.tokens), depth: token.depth, blocks: [] })
    else if (token.type !== 'space') sections.at(-1)!.blocks.push(toBlock(token))
  }
  return sections
}

export const paragraphsIn = (blocks: Block[]): string[] =>
  blocks.flatMap((block) => (block.type === 'paragraph' ? block.text : []))

/** The items of all lists, without their backticks. */
export const itemsIn = (blocks: Block[]): string[] =>
  blocks
    .flatMap((block) => (block.type === 'list' ? block.items : []))
    .map((item) => item.replaceAll('`', ''))
