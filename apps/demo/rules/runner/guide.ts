import type { Excerpt } from './excerpt.ts'

/** Markdown, reduced to what a page needs. Text keeps its `code` and its **bold**. */
export type Block =
  | { type: 'heading' | 'paragraph' | 'code'; text: string }
  | { type: 'list'; isOrdered: boolean; items: string[] }
  | { type: 'table'; columns: string[]; rows: string[][] }

/** A section of a document has `blocks`. */
export interface Artefact extends Excerpt {
  blocks?: Block[]
}

/** One part of a practice: how it is applied here, and the files that prove it. */
export interface GuideSection {
  title: string
  paragraphs: string[]
  artefacts: Artefact[]
}
