import type { Plugin } from 'vite'
import { ruleExcerpts } from './rules-excerpts.ts'
import { ruleGuides } from './rules-guides.ts'
import { ruleLint } from './rules-lint.ts'
import { manualPages } from './rules-manual.ts'
import { ruleUsage } from './rules-usage.ts'

/** What the rule pages take from the repository while the app is built. */
export function rulePages(): Plugin[] {
  return [ruleExcerpts(), ruleGuides(), ruleLint(), ruleUsage(), manualPages()]
}
