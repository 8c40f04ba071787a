import { isApiError, type Interceptor } from '@seawall/api-client'
import { headerNames } from '@seawall/demo-api/contract'
import { ref } from 'vue'

export const isUnderLoad = ref(false)

/** Learns from ordinary calls that the shop is under load. */
export const watchServiceMode: Interceptor = async (request, next) => {
  try {
    const response = await next(request)
    const mode = response.headers.get(headerNames.serviceMode)
    // A saved copy tells of the time when it was saved.
    if (mode && response.cache?.source !== 'cache') isUnderLoad.value = mode === 'read-only'
    return response
  } catch (error) {
    if (isApiError(error) && error.code === 'READ_ONLY') isUnderLoad.value = true
    throw error
  }
}
watchServiceMode.affects = 'nothing'
