import { isApiError, type ApiError } from '@seawall/api-client'
import type { Session } from '../auth/session/types.ts'
import type { ConnectionSource } from '../recovery/breaker/connection.ts'

export interface BridgeOptions {
  /** The client that the queries call, or its list of interceptors. */
  client: ConnectionSource
  /** With it, everything that the library holds is dropped when the user signs out or is replaced. */
  session?: Pick<Session, 'status' | 'tokens' | 'subscribe' | 'getSignInId'>
}

/** Under `attachToAxios` it rides on axios's own error. */
export function apiErrorOf(error: unknown): ApiError | undefined {
  return [error, (Object(error) as { apiError?: unknown }).apiError].find(isApiError)
}

/**
 * Calls back when the user has gone. `mayLoad` is false after a sign-out from a session in a cookie:
 * until the server has ended that, a request would bring the same user's data back.
 */
export function onUserChange(
  session: BridgeOptions['session'],
  listener: (mayLoad: boolean) => void,
): (() => void) | undefined {
  if (!session) return
  const read = (): { id: number; isSignedIn: boolean; hasToken: boolean } => ({
    id: session.getSignInId(),
    isSignedIn: session.status === 'signed-in',
    hasToken: !!session.tokens?.accessToken,
  })
  let last = read()
  return session.subscribe(() => {
    const [before, now] = [last, read()]
    last = now
    const hasEnded = before.isSignedIn && !now.isSignedIn
    if (hasEnded || now.id !== before.id) listener(now.isSignedIn || before.hasToken)
  })
}
