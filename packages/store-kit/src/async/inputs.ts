import { isReactive, type WatchSource } from 'vue'

/** One source or several, as a list for `watch`. A reactive array is one source. */
export function toSources(inputs: object = []): WatchSource[] {
  return (Array.isArray(inputs) && !isReactive(inputs) ? inputs : [inputs]) as WatchSource[]
}
