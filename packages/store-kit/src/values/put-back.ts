import { isReactive } from 'vue'
import { isPlain } from './copy.ts'
import { fingerprint } from './fingerprint.ts'

/** Changes as little as it can, since a new object would wake the watchers again. */
export function putBack(
  present: unknown,
  wanted: unknown,
  replace: (value: unknown) => void,
  visited = new Set(),
): void {
  if (visited.has(wanted) || fingerprint(present) === fingerprint(wanted)) return
  if (!isReactive(present) || !isPlain(present) || !isPlain(wanted)) return replace(wanted)
  visited.add(wanted)
  for (const key of Object.keys(present)) if (!Object.hasOwn(wanted, key)) delete present[key]
  for (const key of Object.keys(wanted)) {
    if (key !== '__proto__')
      putBack(present[key], wanted[key], (value) => (present[key] = value), visited)
  }
}
