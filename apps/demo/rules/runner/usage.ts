export interface Snippet {
  /** As on a Markdown fence. `ts`, `js` and `vue` are compiled by a test. */
  language: string
  code: string
}

/** What a reader needs to use a rule in their own app. */
export interface Usage {
  advice: string[]
  /** No package does it for the reader, so the advice says what to do. */
  isPractice: boolean
  /** Shell commands. Empty where the snippets need nothing but Vue. */
  install: string
  snippets: Snippet[]
  guide: { to: string; title: string }
  /** The everyday words under which the search finds the rule. */
  keywords: string[]
}
