import { ApiError } from '@seawall/api-client'

/** The `browser` build gives no reason in production. Its text is for a developer. */
export function invalid(option: string, reason: string): never {
  throw new ApiError('setup', `Invalid ${option}${reason && `: ${reason}`}.`)
}
