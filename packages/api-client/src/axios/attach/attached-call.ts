import axios, { CanceledError, type AxiosAdapter, type AxiosError, type AxiosResponse } from 'axios'
import type { ApiError } from '../../errors/api-error.ts'
import type { ApiRequest } from '../../exchange.ts'
import { readResponse } from '../../response/read.ts'
import { isStream } from '../../shape.ts'
import { discard } from '../../source.ts'
import { sourceOf } from '../answer.ts'
import { resolveAdapter, sendByAdapter, type AdapterChoice } from '../send.ts'
import { nativeKey, parseIfJson, toAxiosError, type Answer } from './native.ts'
import { toConfig, type Original } from './to-config.ts'

/** The attempts of one call on an attached instance, with what the adapter itself gave for the last. */
export class AttachedCall {
  private readonly choice: AdapterChoice
  private readonly original: Original
  private failed?: { error: ApiError; native: unknown }
  private refusedStream?: unknown

  constructor(choice: AdapterChoice, original: Original) {
    this.choice = choice
    this.original = original
  }

  async attempt(request: ApiRequest): Promise<Answer> {
    // Nobody will read the body of the answer that this attempt replaces.
    discard(sourceOf(this.refusedStream))
    this.refusedStream = undefined
    let native: unknown
    const adapter: AxiosAdapter = async (config) => {
      try {
        return await resolveAdapter(this.choice, config)(config)
      } catch (failure) {
        // A custom adapter may reject for a status, whatever `validateStatus` says.
        const response = (failure as AxiosError | undefined)?.response
        if (response && response.status >= 400 && response.data !== undefined) return response
        native = failure
        throw failure
      }
    }

    try {
      const { response, head } = await sendByAdapter(
        adapter,
        toConfig(this.original, request),
        request,
      )
      request.onFirstByte?.()
      const raw: unknown = response.data
      let data = request.responseType ? raw : parseIfJson(raw)
      if (head.status >= 400 && isStream(raw)) this.refusedStream = raw
      else if (head.status >= 400 && request.responseType && request.responseType !== 'stream') {
        data = (await readResponse(request, head, sourceOf(raw))).data
      }
      return { ...head, data, [nativeKey]: response }
    } catch (error) {
      this.failed = { error: error as ApiError, native }
      throw error
    }
  }

  /** What plain axios would reject with: the adapter's own error, where the call ended in that. */
  errorFor(error: ApiError, response: AxiosResponse | undefined): unknown {
    const { config } = this.original
    if (config.cancelToken?.reason) return config.cancelToken.reason
    if (config.signal?.aborted) return Object.assign(new CanceledError(), { config })
    // A shared call's error is a copy.
    const isOwn =
      this.failed?.error.message === error.message && !axios.isCancel(this.failed.native)
    return (isOwn && this.failed?.native) || toAxiosError(error, config, response)
  }
}
