import type { SessionBridge, Tokens } from '@seawall/interceptors'

/** What a render found of the session. Nothing travels while its status is `unknown`. */
export interface SessionPayload {
  /** `visitor`: the server had no reason to ask the API. */
  found: Parameters<SessionBridge['hydrate']>[0]
  /** The id in the sign-in cookie when a user's page was rendered. */
  signInId?: string
}

/** The tokens with what came beside them, such as the user, but nothing that could renew them. */
export function publicTokens({ accessToken, ...rest }: Tokens): Tokens {
  const { refreshToken } = rest
  function unlessSecret(name: string, value: unknown): unknown {
    if (/refresh/i.test(name)) return undefined
    if (typeof value !== 'string') return typeof value === 'bigint' ? String(value) : value
    return value === refreshToken || /token|secret/i.test(name) ? undefined : value
  }
  return { ...(JSON.parse(JSON.stringify(rest, unlessSecret)) as object), accessToken }
}
