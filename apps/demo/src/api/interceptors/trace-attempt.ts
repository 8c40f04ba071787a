import type { Interceptor } from '@seawall/api-client'
import { headerNames } from '@seawall/demo-api/contract'
import { beginSpan, endSpan } from '../call-log.ts'
import { resultOf } from '../failures.ts'

export const traceAttempt: Interceptor = async (request, next) => {
  const { record } = request
  if (!record) return next(request)
  beginSpan(record, 'attempt')
  try {
    const response = await next(request)
    endSpan(record, {
      isOk: true,
      result: response.status,
      isReplay: response.headers.has(headerNames.replayed),
    })
    return response
  } catch (error) {
    const result = resultOf(error)
    endSpan(record, { isOk: result === 304, result })
    throw error
  }
}
