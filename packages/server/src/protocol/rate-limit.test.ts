import { layered, slidingWindow } from '@seawall/resilience'
import { expect, it } from 'vitest'
import { errorFrom } from '../../test/error-from.ts'
import { rateLimitHeaders, rateLimitProblem } from '../index.ts'

const refused = {
  allowed: false,
  limit: 5,
  window: 60_000,
  remaining: 0,
  reset: 50_000,
  retryAfter: 1200,
}

it('tells the client the reason and the wait, rounded up', async () => {
  const response = rateLimitProblem({ ...refused, scope: 'user' })
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'retry-after': '2',
    ratelimit: '"user";r=0;t=2',
    'ratelimit-policy': '"user";q=5;w=60',
  })
  expect(await errorFrom(response)).toMatchObject({
    kind: 'rate-limited',
    retryAfter: 2000,
    message: 'The user limit of 5 requests is reached.',
  })
})

it('describes each layer that applies, and nothing where none does', () => {
  const layer = (limit) => ({
    limiter: slidingWindow({ limit, window: 10_000 }),
    key: (user) => user,
  })
  const limiter = layered({ user: layer(2), total: layer(9) })
  expect(rateLimitHeaders(limiter.take('a'))).toEqual({
    ratelimit: expect.stringMatching(/^"user";r=1;t=\d+$/),
    'ratelimit-policy': '"user";q=2;w=10, "total";q=9;w=10',
  })
  expect(rateLimitHeaders(limiter.take(undefined))).toEqual({})
})

it("keeps a scope's name text", () => {
  expect(rateLimitHeaders({ ...refused, scope: 'a"\r\n한' }).ratelimit).toBe('"a\\"___";r=0;t=2')
})
