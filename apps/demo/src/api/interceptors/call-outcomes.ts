import { isApiError, type ApiErrorKind, type Interceptor } from '@seawall/api-client'
import { shallowRef } from 'vue'
import { dependencyOf } from '../dependency.ts'

/** Any other error is the answer of a service that works. */
const outageKinds: ApiErrorKind[] = ['network', 'timeout', 'unavailable', 'server']

/** How the latest call ended, after all its retries. */
export const latestOutcome = shallowRef<{ dependency: string; hasFailed: boolean }>()

export const watchOutcomes: Interceptor = async (request, next) => {
  const dependency = dependencyOf(request)
  try {
    const response = await next(request)
    latestOutcome.value = { dependency, hasFailed: false }
    return response
  } catch (error) {
    if (isApiError(error) && error.kind !== 'aborted')
      latestOutcome.value = { dependency, hasFailed: outageKinds.includes(error.kind) }
    throw error
  }
}
watchOutcomes.affects = 'nothing'
