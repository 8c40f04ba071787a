import { isApiError, type Interceptor } from '@seawall/api-client'
import { headerNames } from '@seawall/demo-api/contract'
import { isSignInDown, isUnderLoad } from '../connection.ts'
import { dependencyOf } from '../dependency.ts'
import { isOutage } from '../failures.ts'

/** Learns from ordinary calls that the shop is under load, or that sign-in is down. */
export const watchServiceMode: Interceptor = async (request, next) => {
  const isSignIn = dependencyOf(request) === 'auth'
  try {
    const response = await next(request)
    isUnderLoad.value = response.headers.get(headerNames.serviceMode) === 'read-only'
    if (isSignIn) isSignInDown.value = false
    return response
  } catch (error) {
    if (isApiError(error) && error.code === 'READ_ONLY') isUnderLoad.value = true
    if (isSignIn) isSignInDown.value = isOutage(error)
    throw error
  }
}
