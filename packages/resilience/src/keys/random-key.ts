/** 128 random bits in hex. Unlike `crypto.randomUUID`, this also works on a plain HTTP page. */
export function randomKey(): string {
  const words = crypto.getRandomValues(new Uint32Array(4))
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('')
}
