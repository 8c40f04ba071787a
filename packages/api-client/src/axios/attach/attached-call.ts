import axios, {
  CanceledError,
  type AxiosError,
  type AxiosResponse,
  type InternalAxiosRequestConfig,
} from 'axios'
import type { ApiError } from '../../errors/api-error.ts'
import type { ApiRequest } from '../../exchange.ts'
import { readResponse } from '../../response/read.ts'
import { isStream } from '../../shape.ts'
import { discard } from '../../source.ts'
import { sourceOf } from '../answer.ts'
import { fromAxiosFailure } from '../failure.ts'
import { resolveAdapter, sendByAdapter, type AdapterChoice, type Sent } from '../send.ts'
import { nativeKey, parseIfJson, toAxiosError, type Answer } from './native.ts'
import { toConfig, type Original } from './to-config.ts'

/** The body as interceptors see it. That of an error is decoded, whatever the caller asked for. */
async function dataOf(request: ApiRequest, { response, head }: Sent): Promise<unknown> {
  const raw: unknown = response.data
  if (!request.responseType) return parseIfJson(raw)
  if (head.status < 400 || request.responseType === 'stream') return raw
  return (await readResponse(request, head, sourceOf(raw))).data
}

/** The attempts of one call on an attached instance, with what the adapter itself gave for the last. */
export class AttachedCall {
  private readonly choice: AdapterChoice
  private readonly original: Original
  private nativeFailure: unknown
  private refusedStream: unknown

  constructor(choice: AdapterChoice, original: Original) {
    this.choice = choice
    this.original = original
  }

  async attempt(request: ApiRequest): Promise<Answer> {
    // Nobody will read the body of the answer that this attempt replaces.
    discard(sourceOf(this.refusedStream))
    this.refusedStream = undefined
    this.nativeFailure = undefined

    const config = toConfig(this.original, request)
    const sent = await sendByAdapter((ready) => this.callAdapter(ready), config, request)
    const { response, head } = sent
    request.onFirstByte?.()
    if (head.status >= 400 && isStream(response.data)) this.refusedStream = response.data
    return { ...head, data: await dataOf(request, sent), [nativeKey]: response }
  }

  /** What plain axios would reject with: the adapter's own error, where the call ended in that. */
  errorFor(error: ApiError, response: AxiosResponse | undefined): unknown {
    const { config } = this.original
    const native = this.nativeFailure
    if (config.cancelToken?.reason) return config.cancelToken.reason
    if (config.signal?.aborted) return axios.isCancel(native) ? native : new CanceledError()
    // By its words, because a shared call's error is a copy.
    const isSameFailure = native && fromAxiosFailure(native).message === error.message
    return isSameFailure ? native : toAxiosError(error, config, response)
  }

  private async callAdapter(config: InternalAxiosRequestConfig): Promise<AxiosResponse> {
    try {
      return await resolveAdapter(this.choice, config)(config)
    } catch (failure) {
      // A custom adapter may reject for a status, whatever `validateStatus` says.
      const response = (failure as AxiosError | undefined)?.response
      if (response && response.status >= 400 && response.data !== undefined) return response
      this.nativeFailure = failure
      throw failure
    }
  }
}
