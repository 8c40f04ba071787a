import { attemptsOf, type Call } from '../history/call.ts'
import { duration } from '../history/duration.ts'
import { explain, resultOf } from '../history/explain.ts'

/** All the words of a call's row. The filter reads the same ones, so it finds nothing unseen. */
export interface RowText {
  outcome: string
  request: string
  why: string
  /** What each attempt met, where the outcome does not already say so. Otherwise empty. */
  attempts: string
  /** Empty unless a switch had a part in the call. */
  mark: string
  took: string
}

export function rowText(call: Call, until: number): RowText {
  const { method, origin, route, at } = call.start
  const outcome = call.end ? resultOf(call.end) : 'pending'
  const results = attemptsOf(call).flatMap(({ answer }) => (answer ? resultOf(answer) : []))
  const isOwnOrigin = origin === globalThis.location?.origin
  return {
    outcome,
    request: `${method} ${isOwnOrigin ? '' : origin}${route}`,
    why: explain(call),
    attempts: results.some((result) => result !== outcome) ? `Attempts: ${results.join(', ')}` : '',
    mark: call.switches ? 'simulated' : '',
    took: duration(Math.max(0, until - at)),
  }
}

/** A word, or a duration with its unit. */
const term = /[\d.]+ (?:ms|s|min|h)\b|\S+/g

/** Whether the row has each word of the filter. A duration needs its unit, so `503` finds no "503 ms". */
export function matches({ took, ...rest }: RowText, filter: string): boolean {
  const text = Object.values(rest).join(' ').toLowerCase()
  const words = filter.toLowerCase().match(term) ?? []
  return words.every((word) => word === took || text.includes(word))
}
