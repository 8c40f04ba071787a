import { areOfTwoUsers } from './tokens.ts'
import type { Tokens } from './types.ts'

/** What tabs tell each other, and what is stored. Without tokens it means signed out. */
export interface SessionRecord {
  /** When this record came to be. For a refresh, when that began. */
  at: number
  /** When the user last signed in or out. 0 when that was before this page could know. */
  since: number
  /** Names a run of tokens, each refreshed from the last. By default `since` does. */
  line?: number
  tokens?: Tokens
  /** A refresh of `line` was refused. */
  expired?: boolean
  /** The tokens were got without any earlier ones, so by the browser's cookie. They begin a line. */
  restored?: boolean
}

export const lineOf = (record: SessionRecord): number => record.line ?? record.since

/** The blank record of a page load has no tokens either, but a refresh may yet bring some. */
export const hasEnded = ({ at, tokens }: SessionRecord): boolean => !tokens && at > 0

/** A user's own act, which holds for every tab. The end of one line of tokens is none. */
function isSignInOrOut(record: SessionRecord): boolean {
  return record.at === record.since && record.line === undefined
}

/**
 * Whether a tab that holds `current` takes `next` from another. A tab that was closed while the
 * user changed may come back with the old tokens, and has no say over the new user's tabs.
 * `isStored` says that `next` is in a storage which this tab reads too, and so is its own truth.
 */
export function supersedes(
  next: SessionRecord,
  current: SessionRecord,
  isStored: boolean,
): boolean {
  if (isSignInOrOut(next)) return next.since > current.since
  if (!(next.at > current.at)) return false
  if (!current.tokens) return next.since >= current.since
  if (isStored && next.tokens) return true
  if (areOfTwoUsers(next.tokens, current.tokens)) return false
  return next.restored === true || lineOf(next) === lineOf(current)
}
