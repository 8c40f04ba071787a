import { ApiError, isApiError, type ApiRequest, type Interceptor } from '@seawall/api-client'
import { affecting } from '../affects.ts'
import { convertKeys, type Paths } from './case/convert.ts'
import { remembering, toCamel, toSnake } from './case/keys.ts'
import {
  convertFlatKeys,
  convertForm,
  convertQuery,
  isSentAsForm,
  renameKey,
} from './case/parameters.ts'
import { invalid } from '../invalid.ts'
import { isWrite } from '../request.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` converts nothing. `exempt` adds to the interceptor's own paths. */
    caseConversion?: false | Pick<CaseConversionOptions, 'exempt'>
  }
}

export interface CaseConversionOptions {
  /** Dotted paths, in either style, below which keys are data and stay: `metadata`, `lines.*.options`. */
  exempt?: readonly string[]
  /** Renames a key on its way out. By default camelCase becomes snake_case. */
  toServer?: (key: string) => string
  /** Renames a key on its way in. By default snake_case becomes camelCase. */
  toApp?: (key: string) => string
}

const split = (paths: readonly string[] = []): Paths => paths.map((path) => path.split('.'))

const tooDeep = 'nested over 200 levels deep'

/** Its own dotted paths count, so that exempt paths hold for a field too. */
function convertFields(error: ApiError, toApp: (key: string) => string, exempt: Paths): void {
  const fields = Object.entries(error.fieldErrors)
  error.fieldErrors = Object.fromEntries(
    fields.map(([field, messages]) => [renameKey(field, toApp, exempt), messages]),
  )
}

/** Converts the keys of bodies, forms, queries and `fieldErrors` between the server's style and the app's. */
export function withCaseConversion(options: CaseConversionOptions = {}): Interceptor {
  const toServer = remembering(options.toServer ?? toSnake)
  const toApp = remembering(options.toApp ?? toCamel)
  const usual = split(options.exempt)

  function convertBody(request: ApiRequest, exempt: Paths): unknown {
    const body = convertKeys(request.body, toServer, exempt, () =>
      invalid('body', `it has a cycle, or is ${tooDeep}`),
    )
    const converted = convertForm(body, toServer, exempt)
    return isSentAsForm(request) ? convertFlatKeys(converted, toServer, exempt) : converted
  }

  // It rewrites the URL, so a request key must be taken after it, as after a change of identity.
  return affecting('identity', async (request, next) => {
    const own = request.caseConversion
    // Under `wrapFetch` and for a stream, the answer stays unread, and the request is left to match.
    if (own === false || request.responseType === 'stream') return next(request)
    const exempt = own ? [...usual, ...split(own.exempt)] : usual
    const url = convertQuery(request, toServer, exempt)

    const response = await next({ ...request, url, body: convertBody(request, exempt) }).catch(
      (error: unknown) => {
        if (isApiError(error)) convertFields(error, toApp, exempt)
        throw error
      },
    )
    const data = convertKeys(response.data, toApp, exempt, () => {
      throw new ApiError('invalid-response', `The answer is ${tooDeep}.`, {
        code: 'INVALID_RESPONSE',
        response,
        outcomeUnknown: isWrite(request),
      })
    })
    return { ...response, data }
  })
}
