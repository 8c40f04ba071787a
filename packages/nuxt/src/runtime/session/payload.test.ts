import { expect, test } from 'vitest'
import { publicTokens } from './payload.ts'

test('the access token and the user travel, and nothing that could renew them', () => {
  const tokens = {
    accessToken: 'a',
    expiresAt: 5,
    refreshToken: 'r',
    refresh_token: 'r',
    refresh: 'r',
    id_token: 'i',
    user: { name: 'Ann', tokenBalance: 3, renewal: 'r', devices: [{ refreshKey: 'other' }] },
  }
  expect(publicTokens(tokens)).toEqual({
    accessToken: 'a',
    expiresAt: 5,
    user: { name: 'Ann', tokenBalance: 3, devices: [{}] },
  })
})
