import { problem, type ProblemDetails } from './problem.ts'

/** What a limiter of `@seawall/resilience` decides. Durations are in ms. */
interface Decision {
  allowed: boolean
  limit: number
  window: number
  remaining: number
  reset: number
  retryAfter: number
  scope?: string
  layers?: readonly Decision[]
}

const defaultScope = 'default'

const seconds = (ms: number): number => Math.ceil(ms / 1000)

/** Never 0, which would invite a retry at once. */
const waitOf = ({ retryAfter }: Decision): number => Math.max(1, seconds(retryAfter))

/** As a string of a structured header, which has printable ASCII alone. */
function quote(name = defaultScope): string {
  return `"${name.replace(/[^ -~]/g, '_').replace(/["\\]/g, '\\$&')}"`
}

/** The `RateLimit` and `RateLimit-Policy` headers, for any response. None if no limit applies. */
export function rateLimitHeaders(decision: Decision): Record<string, string> {
  const { allowed, scope, limit, remaining, reset, layers = [decision] } = decision
  if (!Number.isFinite(limit)) return {}
  const time = allowed ? seconds(reset) : waitOf(decision)
  return {
    'ratelimit-policy': layers
      .map((layer) => `${quote(layer.scope ?? scope)};q=${layer.limit};w=${seconds(layer.window)}`)
      .join(', '),
    ratelimit: `${quote(scope)};r=${remaining};t=${time}`,
  }
}

/** A 429 that gives the reason, the scope and the wait. `details` replace or add members. */
export function rateLimitProblem(decision: Decision, details?: ProblemDetails): Response {
  const { scope, limit } = decision
  const retryAfter = waitOf(decision)
  const detail = `The ${scope ?? 'rate'} limit of ${limit} requests is reached.`
  return problem(
    429,
    { code: 'RATE_LIMITED', detail, scope, retryAfter, ...details },
    { ...rateLimitHeaders(decision), 'retry-after': `${retryAfter}` },
  )
}
