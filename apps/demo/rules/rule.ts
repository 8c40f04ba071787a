/** How a rule is shown: it is run in the browser, reported by the linter, or described. */
export const kinds = ['run', 'lint', 'guide'] as const

/** Its prose is English, and may have `code` in backticks. */
export interface Rule {
  id: string
  kind: (typeof kinds)[number]
  title: string
  statement: string
  reason: string
  /** The path in the shop where the rule can be seen. */
  place: string
}

export interface RuleGroup {
  title: string
  rules: Rule[]
}
