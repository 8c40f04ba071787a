import type { ApiRequest, ApiResponse } from '@seawall/api-client'
import { withoutQuery } from '../../destination/destination.ts'
import { digest } from './digest.ts'
import { varyOf } from './freshness.ts'

/** What is known of a stored answer besides the answer itself. */
export interface Label {
  /** Without its query. */
  url: string
  tags: readonly string[]
  /** A digest of the request's values of the headers that `Vary` names. */
  variant: string
  /** When the answer's age was 0, in epoch milliseconds. */
  bornAt: number
}

export interface Entry extends Label {
  response: ApiResponse
  /** For how long it is fresh by the options of the call that stored it. */
  ttl: number
  /** The refresh behind a stale answer. It resolves with whether the answer has changed. */
  refreshing?: Promise<boolean>
}

export type EntryTest = (label: Label) => boolean

export function variantOf(request: ApiRequest, headers: Headers): string {
  return digest(JSON.stringify(varyOf(headers).map((name) => request.headers[name])))
}

function folderOf(url: string): string {
  const path = withoutQuery(url)
  return path.endsWith('/') ? path : `${path}/`
}

/** Picks what has one of the tags, or lies at, above or below one of the URLs that were written to. */
export function madeUntrueBy(tags: readonly string[], urls: readonly string[] = []): EntryTest {
  const written = urls.map(folderOf)
  return (label) => {
    const folder = folderOf(label.url)
    return (
      label.tags.some((tag) => tags.includes(tag)) ||
      written.some((other) => other.startsWith(folder) || folder.startsWith(other))
    )
  }
}
