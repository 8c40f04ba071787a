import type { SharedOptions } from '../exchange.ts'
import { overlay } from '../shape.ts'

export const defaultTimeout = 10_000

/** Lays narrower options over wider ones: a call's over its client's, or a client's over the defaults. */
export function mergeOptions<Wide extends SharedOptions, Narrow extends SharedOptions>(
  wide: Wide,
  narrow: Narrow | undefined,
): Wide & Narrow {
  const merged = overlay(wide, narrow)
  if (narrow?.idleTimeout && narrow.timeout === undefined) merged.timeout = false
  if (wide.fetchOptions && narrow?.fetchOptions) {
    merged.fetchOptions = overlay(wide.fetchOptions, narrow.fetchOptions)
  }
  return merged
}
