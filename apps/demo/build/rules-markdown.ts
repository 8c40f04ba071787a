import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { lexer, type MarkedToken, type Token } from 'marked'
import type { Block, Section } from '../rules/runner/guide.ts'

/** The pages that `runner/manual.ts` loads. */
const manualPage = /^(docs\/.+|packages\/[^/]+\/(README|docs\/.+))\.md$/

/** Where the demo shows a page of the manual, given its path from the repository's root. */
export function addressOf(path: string): string | undefined {
  if (manualPage.test(path) && existsSync(join(import.meta.dirname, '../../..', path)))
    return `/manual/${path.slice(0, -'.md'.length)}`
}

function resolveLink(href: string, page: string): string | undefined {
  if (href.startsWith('https://')) return href
  const [target, anchor] = href.split('#')
  const address = addressOf(target ? posix.join(posix.dirname(page), target) : page)
  return address && anchor ? `${address}#${anchor}` : address
}

/** A link becomes its text, unless it is in a `page` of the manual and the browser can open it. */
function inline(tokens: Token[] = [], page?: string): string {
  const parts = (tokens as MarkedToken[]).map((token) => {
    if (token.type === 'codespan') return `\`${token.text}\``
    if (token.type === 'image') return ''
    if (!('tokens' in token && token.tokens)) return 'text' in token ? token.text : ' '
    const text = inline(token.tokens, page)
    const address = token.type === 'link' && page && resolveLink(token.href, page)
    if (address) return `[${text}](${address})`
    return token.type === 'strong' ? `**${text}**` : text
  })
  return parts.join('').replaceAll('\n', ' ')
}

function toBlock(token: MarkedToken, page?: string): Block {
  const texts = (parts: { tokens: Token[] }[]): string[] =>
    parts.map(({ tokens }) => inline(tokens, page))
  switch (token.type) {
    case 'code':
      return { type: 'code', language: token.lang ?? '', text: token.text }
    case 'list':
      return { type: 'list', isOrdered: token.ordered, items: texts(token.items) }
    case 'table':
      return { type: 'table', columns: texts(token.header), rows: token.rows.map(texts) }
    default:
      return { type: 'paragraph', text: inline([token], page) }
  }
}

/** Splits a document at each heading. With its path as `page`, its links are kept. */
export function sectionsOf(markdown: string, page?: string): Section[] {
  const sections: Section[] = [{ title: '', depth: 0, blocks: [] }]
  for (const token of lexer(markdown) as MarkedToken[]) {
    if (token.type === 'heading')
      sections.push({ title: inline(token.tokens), depth: token.depth, blocks: [] })
    else if (token.type !== 'space') sections.at(-1)!.blocks.push(toBlock(token, page))
  }
  return sections
}

export const titleOf = (sections: Section[]): string =>
  sections.find(({ depth }) => depth === 1)?.title.replaceAll('`', '') ?? ''

export const paragraphsIn = (blocks: Block[]): string[] =>
  blocks.flatMap((block) => (block.type === 'paragraph' ? block.text : []))

/** The items of all lists, without their backticks. */
export const itemsIn = (blocks: Block[]): string[] =>
  blocks
    .flatMap((block) => (block.type === 'list' ? block.items : []))
    .map((item) => item.replaceAll('`', ''))
