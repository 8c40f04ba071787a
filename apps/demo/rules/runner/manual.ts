import type { ManualPage } from './guide.ts'

// See build/rules-manual.ts.
const pages = import.meta.glob<ManualPage>(
  [
    '../../../../docs/**/*.md',
    '../../../../packages/*/README.md',
    '../../../../packages/*/docs/**/*.md',
  ],
  { import: 'default', query: '?manual' },
)

/** `path` is from the repository's root, without `.md`. Gives nothing where there is no such page. */
export const findManualPage = (path: string): (() => Promise<ManualPage>) | undefined =>
  pages[`../../../../${path}.md`]
