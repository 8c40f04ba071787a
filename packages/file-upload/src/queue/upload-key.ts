import type { ApiError } from '@seawall/api-client'

/** These say nothing final of an earlier request with the key. */
const passingStatuses = [401, 408, 409, 423, 425, 429]

/** One upload's idempotency key. */
export class UploadKey {
  #key: string | undefined
  /** The attempts under the key that the server may have stored. */
  #unrefused = 0

  /** Once every attempt has been refused the key changes, or a server would replay its refusal. */
  async use<T>(attempt: (key: string) => Promise<T>): Promise<T> {
    this.#unrefused++
    try {
      return await attempt((this.#key ??= randomId()))
    } catch (error) {
      if (isRefusal(error) && --this.#unrefused === 0) this.#key = undefined
      throw error
    }
  }
}

function isRefusal(error: unknown): boolean {
  const { status = 0, outcomeUnknown } = Object(error) as Partial<ApiError>
  return status >= 400 && status < 500 && !passingStatuses.includes(status) && !outcomeUnknown
}

/** A version 4 UUID. `crypto.randomUUID` is missing on pages served over plain HTTP. */
function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16))
  bytes[6] = (bytes[6]! & 0x0f) | 0x40
  bytes[8] = (bytes[8]! & 0x3f) | 0x80
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}
