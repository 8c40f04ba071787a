import { foldOnCall } from './call/fold.ts'
import type { ApiClient } from './client-types.ts'
import type { OwnClientOptions } from './client.ts'

/**
 * A client for work that outlives one call, such as a queue or a stream that reopens. Its calls
 * belong to the sign-in of this moment: once that has ended they fail as `unauthorized`, unsent.
 */
export function pinSignIn(client: ApiClient): ApiClient {
  const pinned = foldOnCall(client.interceptors)?.(undefined)
  const options: OwnClientOptions = { pinned }
  return pinned ? client.extend(options) : client
}
