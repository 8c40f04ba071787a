interface LintMessage {
  /** `null` when the file could not be parsed. */
  rule: string | null
  severity: 'error' | 'warning'
  line: number
  column: number
  text: string
}

export interface LintedFile {
  path: string
  code: string
  messages: LintMessage[]
}

/** Two small projects, and all that ESLint said about them while the app was built. */
export interface LintExample {
  summary: string
  /** What the wrong project must be told. */
  expected: { rule: string; severity: string }[]
  wrong: LintedFile[]
  right: LintedFile[]
  eslintVersion: string
}
