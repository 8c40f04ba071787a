/** A UUID. A page on plain HTTP has no `crypto.randomUUID`. */
export function randomId(): string {
  const digit = (mask: number): number => crypto.getRandomValues(new Uint8Array(1))[0]! & mask
  return (
    crypto.randomUUID?.() ??
    'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) =>
      (place === 'x' ? digit(15) : digit(3) + 8).toString(16),
    )
  )
}
