import { ApiError, type ApiRequest, type ApiResponse, type Interceptor } from '@seawall/api-client'
import { homeOrigin, invalid, originTest, type OriginsOption } from '../destination/destination.ts'
import { withHeader } from '../request.ts'
import { callRefresh, isInsideRefresh, isRefusal, refreshFailure } from './session/refreshing.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` sends no token, and a 401 starts no refresh. */
    auth?: false
  }
  interface ApiRequest {
    /** Set by `withAuth`: the header that holds the token, and the sign-in that it belongs to. */
    readonly signIn?: { header: string; id: string | number | undefined }
  }
}

type Token = string | null | undefined

/** A session, or a few lines around an identity SDK. */
export interface TokenSource {
  getToken(): Token | Promise<Token>
  /** Renews the token after a 401. Resolving `null` or `false` says that the user is signed out. */
  refresh?(): unknown
  /** Changes when another user signs in. A call is never sent or replayed under a new value. */
  getSignInId?(): string | number | undefined
}

/** `origins` defaults to the base URL's, else the page's. */
export interface AuthOptions extends OriginsOption {
  /** @default 'authorization' */
  header?: string
  /**
   * Goes before the token. `''` sends the token alone.
   * @default 'Bearer'
   */
  scheme?: string
  /** Picks the calls that get a token. By default, all. */
  match?: (request: ApiRequest) => boolean
}

interface Renewal {
  running?: Promise<unknown>
  finished: number
}

/** Kept with the source, so that all the clients of one user share a refresh, and no others. */
const renewals = new WeakMap<TokenSource, Renewal>()

/**
 * Attaches the token. After a 401 it refreshes, once for all calls, and replays the call once.
 * The options may also be given as members of the source.
 */
export function withAuth(
  source: TokenSource & AuthOptions,
  options: AuthOptions = source,
): Interceptor {
  if (typeof source?.getToken !== 'function')
    invalid('token source', 'it needs a getToken function')
  const { scheme = 'Bearer', match } = options
  const header = options.header?.toLowerCase() ?? 'authorization'
  const isAllowed = originTest(options.origins, homeOrigin)
  const renewal = renewals.get(source) ?? { finished: 0 }
  renewals.set(source, renewal)

  async function refresh(): Promise<void> {
    const result = await callRefresh(() => source.refresh!())
    if (result !== null && result !== false) renewal.finished++
  }

  return async (request, next) => {
    const isExempt = request.auth === false || request.headers[header] || isInsideRefresh()
    if (isExempt || !isAllowed(request) || (match && !match(request))) return next(request)

    const id = source.getSignInId?.()
    const isSameUser = (): boolean => source.getSignInId?.() === id
    const send = (token: Token): Promise<ApiResponse> =>
      next(
        token
          ? { ...withHeader(request, header, `${scheme} ${token}`.trim()), signIn: { header, id } }
          : request,
      )

    // If that refresh fails, this call still has its own try.
    if (renewal.running) await renewal.running.catch(() => undefined)
    const { finished } = renewal
    const token = await source.getToken()
    if (!isSameUser())
      throw new ApiError('unauthorized', 'The sign-in ended before the call was sent.')

    try {
      return await send(token)
    } catch (error) {
      if ((error as ApiError | undefined)?.status !== 401 || !source.refresh || !isSameUser())
        throw error
      let current = renewal.running ? token : await source.getToken()
      // A 401 that arrives late finds the work done.
      const isRenewed = (): boolean =>
        current ? current !== token : !token && renewal.finished > finished
      if (!isRenewed() && isSameUser()) {
        if (renewal.finished === finished) {
          renewal.running ??= refresh().finally(() => (renewal.running = undefined))
        }
        await renewal.running?.catch((failure: unknown) => {
          throw isRefusal(failure) ? error : refreshFailure(failure)
        })
        current = await source.getToken()
      }
      const canReplay = isRenewed() || (current && renewal.finished > finished)
      if (!canReplay || !isSameUser()) throw error
      return send(current)
    }
  }
}
