import type { Fields } from '../values/copy.ts'

// A state with a large field is stored in two records, so that a change to a small field does not
// write the large one again. The base holds the whole state. The head, under the store's own key,
// holds the fields that have changed since. A new base names the head that it replaces, so a page
// that dies between the two writes leaves a whole state.

export function baseKey(key: string): string {
  return `${key}:seawall-base`
}

/** Nothing for a copy in one record. Reading only the start also knows a head that was cut off. */
export function headIdIn(text: string | null | undefined): string | undefined {
  return /^\{"seawall":3,"store":"(?:[^"\\]|\\.)*","head":"([^"]+)"/.exec(text ?? '')?.[1]
}

/** The records that make up the state, oldest first. */
export function recordsInForce(base: Fields, head: Fields): Fields[] {
  const isOfAnotherState = head.owner !== base.owner || head.version !== base.version
  return base.replaces === head.head || isOfAnotherState ? [base] : [base, head]
}
