import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isWrite, stamp } from '../call/outcome.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { isObject } from '../shape.ts'
import { invalidResponse } from './decode.ts'

/** Any Standard Schema: zod, valibot, arktype and others. */
export type Schema<T = unknown> = StandardSchemaV1<unknown, T>

export async function validate<T>(
  schema: Schema<T>,
  response: ApiResponse,
  request: Pick<ApiRequest, 'method' | 'url'>,
): Promise<ApiResponse<T>> {
  const result = await schema['~standard'].validate(response.data)
  if (!result.issues) return { ...response, data: result.value }
  const { path, message } = result.issues[0]!
  const field = path?.map((part) => String(isObject(part) ? part.key : part)).join('.')
  const error = invalidResponse(
    response,
    `does not fit the schema${field ? ` at ${field}` : ''}: ${message}`,
  )
  throw stamp(error, request, isWrite(request))
}
