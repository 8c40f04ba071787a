import { isApiError } from '@seawall/api-client'
import { attachAuthToken, handleResponseError } from '@seawall/interceptors/axios'
import type { InternalAxiosRequestConfig as Config } from 'axios'
import { demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A plain axios instance gets the token, the error transform and two loggers, and asks for a missing product. Each logger notes what it was shown.',
  unprotected: 'Each pair is registered the other way round.',
  shows: ['packages/interceptors/src/axios/attach-auth-token.ts#attachAuthToken'],

  async run({ sandbox, isProtected, check }) {
    const { accessToken } = await sandbox.guest()
    const seen = { hasToken: false, isNormalised: false }
    function noteRequest(config: Config): Config {
      seen.hasToken = config.headers.has('Authorization')
      return config
    }
    function noteFailure(error: unknown): never {
      seen.isNormalised = isApiError(error)
      throw error
    }

    const outward = [noteRequest, attachAuthToken(() => accessToken)]
    const inward = [handleResponseError, noteFailure]
    if (!isProtected) for (const list of [outward, inward]) list.reverse()

    const instance = sandbox.axios()
    const { request, response } = instance.interceptors
    for (const interceptor of outward) request.use(interceptor)
    for (const interceptor of inward) response.use(undefined, interceptor)

    check('What the caller got', await endOf(instance.get('/products/kite')), 'not-found')
    check('The request logger ran after the token was attached', seen.hasToken, true)
    check('The response logger ran after the error was transformed', seen.isNormalised, true)
  },
})
