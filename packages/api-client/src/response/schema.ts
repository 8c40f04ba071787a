import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isWrite, stamp } from '../call/outcome.ts'
import { within } from '../call/within.ts'
import { ApiError, isApiError } from '../errors/api-error.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { defaultTimeout } from '../request/merge-options.ts'
import { isObject } from '../shape.ts'
import { invalidResponse } from './decode.ts'

/** Any Standard Schema: zod, valibot, arktype and others. */
export type Schema<T = unknown> = StandardSchemaV1<unknown, T>

export type Checked = Pick<ApiRequest, 'method' | 'url' | 'signal' | 'timeout' | 'deadlineAt'>

export function checkSchema(schema: Schema | undefined): void {
  if (schema && !schema['~standard']) invalid('schema', 'it must be a Standard Schema')
}

/** An asynchronous schema gets as long as an attempt, within what is left of the deadline. */
async function waitFor<T>(result: Promise<T>, request: Checked): Promise<T> {
  // It may reject after the wait has ended.
  result.catch(() => undefined)
  const left = (request.deadlineAt ?? Infinity) - Date.now()
  const timeout = Math.max(1, Math.min(request.timeout || defaultTimeout, left))
  try {
    return await within(request.signal, (_, timers) => {
      timers.start('timeout', timeout)
      return result
    })
  } catch (error) {
    if (!isApiError(error) || error.kind !== 'timeout') throw error
    throw new ApiError('timeout', 'The schema did not finish in time.')
  }
}

function describe({ path, message }: StandardSchemaV1.Issue): string {
  const field = path?.map((part) => String(isObject(part) ? part.key : part)).join('.')
  return `does not fit the schema${field ? ` at ${field}` : ''}: ${message}`
}

export async function validate<T>(
  schema: Schema<T>,
  response: ApiResponse,
  request: Checked,
): Promise<ApiResponse<T>> {
  try {
    const begun = schema['~standard'].validate(response.data)
    const result = 'then' in begun ? await waitFor(Promise.resolve(begun), request) : begun
    if (result.issues) throw invalidResponse(response, describe(result.issues[0]!))
    return { ...response, data: result.value }
  } catch (cause) {
    const error = isApiError(cause)
      ? cause
      : invalidResponse(response, 'made the schema throw', cause)
    throw stamp(error, request, isWrite(request))
  }
}
