import { foldOnCall } from './call/fold.ts'
import type { ApiClient } from './client-types.ts'
import type { OwnClientOptions } from './client.ts'

/**
 * A client for work that outlives one call, such as a queue or a stream that reopens. Its calls
 * belong to the sign-in of this moment: once that has ended they fail as `unauthorized`, unsent.
 * A stand-in for a client, which has no `interceptors` or no `extend`, is returned as it is.
 */
export function pinSignIn<Client extends Partial<ApiClient>>(client: Client): Client {
  const pinned = foldOnCall(client.interceptors)?.(undefined)
  const options: OwnClientOptions = { pinned }
  return pinned && client.extend ? (client.extend(options) as Client) : client
}
