import type { Plugin } from 'vite'
import { ruleExcerpts } from './rules-excerpts.ts'

/** What the rule pages take from the repository while the app is built. */
export function rulePages(): Plugin[] {
  return [ruleExcerpts()]
}
