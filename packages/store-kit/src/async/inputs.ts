import { isReactive, toValue, type WatchSource } from 'vue'
import { stateFingerprint } from '../values/fingerprint.ts'

/** One source or several, as a list. A reactive array is one source. */
export function toSources(inputs: object = []): WatchSource[] {
  return (Array.isArray(inputs) && !isReactive(inputs) ? inputs : [inputs]) as WatchSource[]
}

/** The sources as a list for `watch`, which then also sees a change inside an object. */
export function toDeepSources(inputs?: object): WatchSource[] {
  return toSources(inputs).flatMap((source) => [source, () => stateFingerprint(toValue(source))])
}
