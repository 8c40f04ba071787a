import { ApiError } from '@seawall/api-client'

export function invalid(option: string, reason: string): never {
  throw new ApiError('setup', `Invalid ${option}: ${reason}.`)
}
