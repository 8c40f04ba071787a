import { ApiError, type Interceptor } from '@seawall/api-client'
import { isUnplugged } from '../connection.ts'

/** The Storm panel's "offline": nothing leaves the browser. */
export const unplug: Interceptor = (request, next) =>
  isUnplugged.value
    ? Promise.reject(new ApiError('network', 'The network is switched off in the Storm panel.'))
    : next(request)
