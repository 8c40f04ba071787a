import type { ApiRequest, ApiResponse, Interceptor } from '@seawall/api-client'
import { refreshCall } from '../session/refresh-calls.ts'

/** Covers a page that was asked for before the first one's new cookie had reached the browser. */
const keptFor = 5000
const mostKept = 1000

interface Entry {
  /** Resolves with nothing if the answer is not one to share. */
  answer: Promise<ApiResponse | undefined>
  expiresAt: number
}

/** These differ between two tabs, and name nobody. */
const tabHeaders = ['referer', 'accept-language']

function keyOf(request: ApiRequest, refreshToken: string | undefined): string {
  const { method, url, headers, body } = request
  const isForm = body instanceof URLSearchParams || body instanceof FormData
  const named = Object.entries(headers).filter(([name]) => !tabHeaders.includes(name))
  return JSON.stringify([method, url, named, refreshToken, isForm ? [...body] : body])
}

/** An answer that replaces a cookie of the request's shows that this cookie named the user. */
function rotatesCookie({ headers }: ApiRequest, answer: ApiResponse): boolean {
  const sent = headers.cookie?.split('; ') ?? []
  return answer.headers.getSetCookie().some((line) => {
    const pair = line.split(';')[0]!
    const name = pair.slice(0, pair.indexOf('=') + 1)
    return !sent.includes(pair) && sent.some((old) => old.startsWith(name))
  })
}

const copyOf = (answer: ApiResponse): ApiResponse => ({
  ...answer,
  data: structuredClone(answer.data),
})

/**
 * A last step for refresh calls. Tabs that open together bring the same refresh token, which may
 * work only once, so they get one answer. Only a request with the very same credentials gets it,
 * and only when the credential is known to be a user's own: strangers may have equal cookies too.
 */
export function sharedRefreshes(): Interceptor {
  const entries = new Map<string, Entry>()

  function dropOld(): void {
    for (const [key, { expiresAt }] of entries) {
      if (expiresAt <= performance.now() || entries.size >= mostKept) entries.delete(key)
    }
  }

  const step: Interceptor = async (request, next) => {
    const refreshToken = refreshCall.get(request)?.refreshToken
    if (request.method === 'GET' || !(refreshToken || request.headers.cookie)) return next(request)
    dropOld()
    const key = keyOf(request, refreshToken)
    const earlier = entries.get(key)
    if (earlier) {
      const answer = await earlier.answer
      return answer ? copyOf(answer) : next(request)
    }

    const sending = next(request)
    const answer = sending
      .then((got) => (refreshToken || rotatesCookie(request, got) ? copyOf(got) : undefined))
      .catch(() => undefined)
    const entry = { answer, expiresAt: Infinity }
    entries.set(key, entry)
    if (await answer) entry.expiresAt = performance.now() + keptFor
    else entries.delete(key)
    return sending
  }
  return Object.assign(step, { affects: 'nothing' as const })
}
