import { invalid } from '../../invalid.ts'
import type { GivenTokens, OAuthTokens, Tokens } from './types.ts'

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

/** Whether something that has no access token was still meant to: `{ token }`, or `{ data: { accessToken } }`. */
function namesAToken(value: unknown, depth = 2): boolean {
  if (typeof value !== 'object' || value === null || depth === 0) return false
  return Object.entries(value).some(
    ([name, member]) =>
      (/token|jwt/i.test(name) && !/[cx]srf/i.test(name)) || namesAToken(member, depth - 1),
  )
}

function checkHasNoToken(given: unknown, current: Tokens | undefined): void {
  // A short text is a status line, such as "OK".
  const isBareToken = typeof given === 'string' && /^\S{16,}$/.test(given)
  const wasCookie = (given as Tokens | undefined)?.accessToken === '' && !current?.accessToken
  if (current?.accessToken || isBareToken || (namesAToken(given) && !wasCookie)) {
    invalid('tokens', 'accessToken, or access_token, is missing')
  }
}

/**
 * Reads Seawall's own form, OAuth's, or none at all where a cookie holds the session. Other members
 * stay. `current` are the tokens that a refresh replaces.
 */
export function readTokens(given: GivenTokens, current?: Tokens): Tokens {
  const members = (typeof given === 'object' ? given : {}) as Partial<Tokens & OAuthTokens> & {
    expiresIn?: number
  }
  const accessToken = members?.accessToken ?? members?.access_token
  if (!isText(accessToken)) checkHasNoToken(given, current)
  const tokens: Tokens & Partial<OAuthTokens> = {
    ...members,
    accessToken: isText(accessToken) ? accessToken : '',
  }

  // A server that does not rotate the refresh token leaves it out.
  const refreshToken = tokens.refreshToken || tokens.refresh_token || current?.refreshToken
  if (refreshToken) tokens.refreshToken = refreshToken
  if (refreshToken && tokens.access_token) tokens.refresh_token = refreshToken
  const lifetime = Number(members?.expires_in ?? members?.expiresIn)
  if (lifetime > 0) tokens.expiresAt ??= Date.now() + lifetime * 1000
  return tokens
}

/** The `sub` of an access token that is a JWT. */
function subjectOf(tokens: Tokens | undefined): unknown {
  try {
    const payload = tokens!.accessToken.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/')
    return (JSON.parse(atob(payload)) as { sub?: unknown }).sub
  } catch {
    return undefined
  }
}

/** Whether the tokens themselves say that they are two users', as after a sign-in behind our back. */
export function areOfTwoUsers(one: Tokens | undefined, other: Tokens | undefined): boolean {
  const subjects = [subjectOf(one), subjectOf(other)]
  return !subjects.includes(undefined) && subjects[0] !== subjects[1]
}
