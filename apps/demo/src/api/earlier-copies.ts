/** The first release saved its copies here, by hand. They are still read, and never written. */
const storageKey = 'seawall-demo:catalogue:1'

export interface Copy {
  data: unknown
  savedAt: number
}

/** The key of a product is `<locale>/<id>`, and that of a list is its query as JSON. */
export function earlierCopy(key: string): Copy | undefined {
  try {
    return new Map(JSON.parse(localStorage.getItem(storageKey) ?? '[]') as [string, Copy][]).get(
      key,
    )
  } catch {
    return undefined
  }
}
