import { invalid } from '../../invalid.ts'
import type { GivenTokens, OAuthTokens, Tokens } from './types.ts'

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

/** A short text is a status line such as "OK", or a role such as "admin". */
const looksLikeToken = (value: unknown): value is string =>
  typeof value === 'string' && /^\S{16,}$/.test(value)

/** These describe one access token, and do not outlive it. */
const accessTokenMembers = ['access_token', 'access', 'expiresAt', 'expires_in', 'expiresIn']

type Members = Partial<Tokens & OAuthTokens> & Record<string, unknown>

/** Whether something that has no access token was still meant to: `{ token }`, or `{ data: { accessToken } }`. */
function namesAToken(value: unknown, depth = 2): boolean {
  if (typeof value !== 'object' || value === null || depth === 0) return false
  if (isSimpleJwt(value as Members)) return true
  return Object.entries(value).some(
    ([name, member]) =>
      (/token|jwt/i.test(name) && !/[cx]srf/i.test(name)) || namesAToken(member, depth - 1),
  )
}

/** Django's Simple JWT answers `{ access, refresh }`, and a refresh with `{ access }` alone. */
function isSimpleJwt({ access, refresh }: Members, current?: Tokens): boolean {
  return isText(access) && (isText(refresh) || looksLikeToken(access) || !!current?.accessToken)
}

function checkHasNoToken(given: unknown, current: Tokens | undefined): void {
  const wasCookie = (given as Tokens | undefined)?.accessToken === '' && !current?.accessToken
  if (current?.accessToken || looksLikeToken(given) || (namesAToken(given) && !wasCookie)) {
    invalid('tokens', 'accessToken, or access_token, is missing')
  }
}

/** What a refresh leaves standing unless it brings a new value, such as `user`. */
function lastingMembers(current: Tokens | undefined): Members {
  const members = Object.entries(current ?? {})
  return Object.fromEntries(members.filter(([name]) => !accessTokenMembers.includes(name)))
}

/**
 * Reads Seawall's own form, OAuth's, Simple JWT's, or none at all where a cookie holds the session.
 * Other members stay. `current` are the tokens that a refresh replaces.
 */
export function readTokens(given: GivenTokens, current?: Tokens): Tokens {
  const members = (typeof given === 'object' ? { ...given } : {}) as Members
  const pair = isSimpleJwt(members, current) ? members : {}
  const accessToken = [members.accessToken, members.access_token, pair.access].find(isText) ?? ''
  if (!accessToken) checkHasNoToken(given, current)
  const kept = areOfTwoUsers(current, { accessToken }) ? {} : lastingMembers(current)
  const tokens: Tokens & Members = { ...kept, ...members, accessToken }

  // A server that does not rotate the refresh token leaves it out.
  const refreshToken =
    members.refreshToken || members.refresh_token || [pair.refresh, kept.refreshToken].find(isText)
  if (refreshToken) tokens.refreshToken = refreshToken
  if (refreshToken && (tokens.access_token || kept.refresh_token))
    tokens.refresh_token = refreshToken
  const lifetime = Number(members.expires_in ?? members.expiresIn)
  if (lifetime > 0) tokens.expiresAt ??= Date.now() + lifetime * 1000
  return tokens
}

/** The `sub` of an access token that is a JWT. Simple JWT calls it `user_id`. */
function subjectOf(tokens: Tokens | undefined): unknown {
  try {
    const payload = tokens!.accessToken.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/')
    const claims = JSON.parse(atob(payload)) as { sub?: unknown; user_id?: unknown }
    return claims.sub ?? claims.user_id
  } catch {
    return undefined
  }
}

/** Whether the tokens themselves say that they are two users', as after a sign-in behind our back. */
export function areOfTwoUsers(one: Tokens | undefined, other: Tokens | undefined): boolean {
  const subjects = [subjectOf(one), subjectOf(other)]
  return !subjects.includes(undefined) && subjects[0] !== subjects[1]
}
