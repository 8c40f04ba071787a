import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto'

export function randomId(): string {
  return randomBytes(16).toString('hex')
}

/** Short enough to read out, such as `SW-3F9A21C07B`. */
export function randomReference(prefix: string): string {
  return `${prefix}-${randomBytes(6).toString('hex').toUpperCase()}`
}

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}

export function sign(secret: string, text: string): string {
  return createHmac('sha256', secret).update(text).digest('base64url')
}

/** Takes the same time wherever the two differ. */
export function isSame(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(digest(given)), Buffer.from(digest(expected)))
}
