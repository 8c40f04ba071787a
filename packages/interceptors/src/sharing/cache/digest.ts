/** A multiplicative hash of 32 bits. The shift brings the high bits down, which a product never does. */
function lane(text: string, seed: number, prime: number): string {
  let state = seed
  for (let place = 0; place < text.length; place++) {
    state = Math.imul(state ^ text.charCodeAt(place), prime)
    state ^= state >>> 15
  }
  return (state >>> 0).toString(16).padStart(8, '0')
}

/** 96 bits that stand for a text, so that a token or a query is not written to storage. It is part of the stored format. */
export function digest(text: string): string {
  return (
    lane(text, 0x811c9dc5, 0x01000193) +
    lane(text, 0x9e3779b9, 0x85ebca6b) +
    lane(text, 0x27d4eb2f, 0xc2b2ae35)
  )
}
