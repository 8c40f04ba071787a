import type { GuideSection } from './guide.ts'
import type { LintExample } from './lint-example.ts'

// See build/rules-lint.ts and build/rules-guides.ts.
const examples = import.meta.glob<LintExample>('../*/lint.md', {
  import: 'default',
  query: '?lint',
})
const guides = import.meta.glob<GuideSection[]>('../*/guide.md', {
  import: 'default',
  query: '?guide',
})

const missing = (id: string): Promise<never> => Promise.reject(new Error(`${id} has no page.`))

export const loadLintExample = (id: string): Promise<LintExample> =>
  examples[`../${id}/lint.md`]?.() ?? missing(id)

export const loadGuide = (id: string): Promise<GuideSection[]> =>
  guides[`../${id}/guide.md`]?.() ?? missing(id)
