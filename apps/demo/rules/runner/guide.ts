import type { Excerpt } from './excerpt.ts'

/** Markdown, reduced to what a page needs. Text keeps its `code`, its **bold** and its [links](/path). */
export type Block =
  | { type: 'heading' | 'paragraph'; text: string }
  | { type: 'code'; language: string; text: string }
  | { type: 'list'; isOrdered: boolean; items: string[] }
  | { type: 'table'; columns: string[]; rows: string[][] }

export interface Section {
  /** Empty for what comes before the first heading. */
  title: string
  depth: number
  blocks: Block[]
}

export interface ManualPage {
  title: string
  sections: Section[]
}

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
