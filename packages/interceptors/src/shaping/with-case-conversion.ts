import { ApiError, isApiError, type ApiRequest, type Interceptor } from '@seawall/api-client'
import { convertKeys, type Paths } from './case/convert.ts'
import { remembering, toCamel, toSnake } from './case/keys.ts'
import { invalid } from '../destination/destination.ts'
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

/** Renames the names that the `query` option brought. Those written in the URL are the server's already. */
function convertQuery({ url, query }: ApiRequest, rename: (key: string) => string): string {
  if (!query) return url
  const given = new Set(
    query instanceof URLSearchParams || query instanceof Map ? query.keys() : Object.keys(query),
  )
  return url.replace(/(?<=[?&])[^=&]+(?==)/g, (name) =>
    given.has(name.split('%5B')[0])
      ? name.replace(/(?<=^|%5B)\w+(?=$|%5[BD])/g, (key) => encodeURIComponent(rename(key)))
      : name,
  )
}

/** Converts the keys of bodies, queries and `fieldErrors` between the server's style and the app's. */
export function withCaseConversion(options: CaseConversionOptions = {}): Interceptor {
  const toServer = remembering(options.toServer ?? toSnake)
  const toApp = remembering(options.toApp ?? toCamel)
  const usual = split(options.exempt)

  /** The field's path as one branch of a tree, so that exempt paths hold for it too. */
  function convertField(field: string, exempt: Paths): string {
    const parts = field.split('.')
    if (parts.length > 100) return field
    const branch = parts.reduceRight<unknown>(
      (inner, part) => (/^\d+$/.test(part) ? [inner] : { [part]: inner }),
      null,
    )
    let node = convertKeys(branch, toApp, exempt, () => invalid('field', tooDeep)) as object
    return parts
      .map((part) => {
        const [name, inner] = Object.entries(node)[0] as [string, object]
        const isItem = Array.isArray(node)
        node = inner
        return isItem ? part : name
      })
      .join('.')
  }

  return async (request, next) => {
    const own = request.caseConversion
    if (own === false || request.responseType === 'stream') return next(request)
    const exempt = own ? [...usual, ...split(own.exempt)] : usual
    const body = convertKeys(request.body, toServer, exempt, () =>
      invalid('body', `it has a cycle, or is ${tooDeep}`),
    )

    const response = await next({ ...request, url: convertQuery(request, toServer), body }).catch(
      (error: unknown) => {
        if (isApiError(error)) {
          const fields = Object.entries(error.fieldErrors)
          error.fieldErrors = Object.fromEntries(
            fields.map(([field, messages]) => [convertField(field, exempt), messages]),
          )
        }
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
  }
}
