import { expect, it } from 'vitest'
import { readTokens } from './tokens.ts'

const jwt = (claims) => `header.${btoa(JSON.stringify(claims))}.signature`

it("reads Simple JWT's pair, and its refresh with and without rotation", () => {
  const first = readTokens({ access: 'a1', refresh: 'r1' })
  expect(first).toMatchObject({ accessToken: 'a1', refreshToken: 'r1' })
  expect(readTokens({ access: 'a2' }, first)).toEqual({
    accessToken: 'a2',
    access: 'a2',
    refreshToken: 'r1',
    refresh: 'r1',
  })
  expect(readTokens({ access: 'a2', refresh: 'r2' }, first).refreshToken).toBe('r2')
})

it('takes a lone `access` for a token only if it looks like one', () => {
  expect(readTokens({ access: jwt({}) }).accessToken).toBe(jwt({}))
  expect(readTokens({ user: 'ann', access: 'admin' }).accessToken).toBe('')
})

it('refuses a pair inside an envelope', () => {
  expect(() => readTokens({ data: { access: 'a', refresh: 'r' } })).toThrow('is missing')
})

it('keeps other members through a refresh, but not what described the old token', () => {
  const first = readTokens({ access_token: 'a1', expires_in: 60, user: 'ann', role: 'guest' })
  expect(readTokens({ accessToken: 'a2', role: 'admin' }, first)).toEqual({
    accessToken: 'a2',
    user: 'ann',
    role: 'admin',
  })
})

it('keeps them where a cookie holds the session', () => {
  expect(readTokens(true, readTokens({ user: 'ann' }))).toEqual({ accessToken: '', user: 'ann' })
})

it.each(['sub', 'user_id'])('keeps nothing when the new token has another %s', (claim) => {
  const first = readTokens({ accessToken: jwt({ [claim]: 1 }), refreshToken: 'r', user: 'ann' })
  const accessToken = jwt({ [claim]: 2 })
  expect(readTokens({ accessToken }, first)).toEqual({ accessToken })
})
