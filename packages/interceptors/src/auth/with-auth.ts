import type { ApiError, ApiRequest, ApiResponse, Interceptor } from '@seawall/api-client'
import { homeOrigin, originTest, type OriginsOption } from '../destination/destination.ts'
import { invalid } from '../invalid.ts'
import { WriteOrder, type WriteTurn } from '../writes/write-order.ts'
import { AuthorizedCall, type AuthSetting } from './authorized-call.ts'
import { Caller, callerOf, withCaller } from './caller.ts'
import { sessionScopeOf } from './refresh-scope.ts'
import { renewalOf } from './renewal.ts'
import type { TokenSource } from './token-source.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` sends no token, and a 401 starts no refresh. */
    auth?: false
  }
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
  /**
   * Tells the answers that mean "the token has expired".
   * @default the status is 401
   */
  shouldRefresh?: (error: ApiError) => boolean
  /**
   * Milliseconds for the source's `getToken`, and for its `refresh`. A session has its own `timeout`.
   * @default 10_000
   */
  tokenTimeout?: number
}

export interface AuthInterceptor extends Interceptor {
  /** Where its tokens come from. `recommended` shows it to the cache and the inspector. */
  readonly source?: TokenSource
}

function settingOf(source: TokenSource, options: AuthOptions): AuthSetting {
  if (typeof source?.getToken !== 'function')
    invalid('token source', 'it needs a getToken function')
  const { scheme = 'Bearer', tokenTimeout = sessionScopeOf(source) ? Infinity : 10_000 } = options
  if (!(tokenTimeout > 0)) invalid('tokenTimeout', 'it must be above 0')
  return {
    source,
    renewal: renewalOf(source),
    header: options.header?.toLowerCase() ?? 'authorization',
    scheme: scheme.trim(),
    limit: tokenTimeout,
    shouldRefresh: options.shouldRefresh ?? (({ status }) => status === 401),
  }
}

/**
 * Attaches the token. After a 401 it refreshes, once for all calls, and replays the call once.
 * The options may also be given as members of the source.
 */
export function withAuth(
  source: TokenSource & AuthOptions,
  options: AuthOptions = source,
): AuthInterceptor {
  const setting = settingOf(source, options)
  const { scope } = setting.renewal
  const { match } = options
  const writeOrder = new WriteOrder()
  const isAllowed = originTest(options.origins, homeOrigin)

  function isExempt(request: ApiRequest): boolean {
    if (request.auth === false || request.headers[setting.header]) return true
    return !isAllowed(request) || (match !== undefined && !match(request))
  }

  const interceptor: Interceptor = (request, next) => {
    const caller = callerOf(request, source)
    if (caller.isRefresh || scope.isOnStack || isExempt(request)) return next(request)
    const identity = { header: setting.header, id: caller.signIn, source }
    const authorize = (turn?: WriteTurn): Promise<ApiResponse> =>
      new AuthorizedCall(request, next, setting, identity, turn).run()
    // Without sign-ins, one source may serve many users, whose writes must not hold up each other's.
    return identity.id === undefined ? authorize() : writeOrder.run(request, identity, authorize)
  }
  const onCall: Interceptor['onCall'] = (call) => {
    const caller = new Caller(source)
    caller.isRefresh = scope.owns(call)
    return withCaller(call.earlier, caller)
  }
  return Object.assign(interceptor, { onCall, source, affects: 'identity' as const })
}
