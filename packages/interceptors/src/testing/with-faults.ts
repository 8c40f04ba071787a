import type { ApiRequest, Interceptor, Transport } from '@seawall/api-client'
import { sleep } from '@seawall/resilience'
import { invalid } from '../invalid.ts'
import { senderOf } from '../sharing/request-key.ts'
import { affecting } from '../affects.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` spares this call. */
    faults?: false
  }
}

export interface Fault {
  /**
   * `offline` fails before sending. `cut` sends, then loses the answer. `hang` never answers.
   * A number answers with that status, and sends nothing. Without a type, only `delay` applies.
   */
  type?: 'offline' | 'cut' | 'hang' | number
  /** Milliseconds to wait first. */
  delay?: number
  /** The headers and body of a made-up answer. */
  headers?: Record<string, string>
  body?: unknown
  /**
   * The share of attempts that meet this fault.
   * @default 1
   */
  rate?: number
  /** The fault ends after this many. */
  times?: number
  match?: (request: ApiRequest) => boolean
}

export interface FaultsOptions {
  /** Each attempt meets the first of these that strikes. */
  faults: readonly Fault[]
  /**
   * The same seed gives the same faults to the same sequence of attempts.
   * @default 1
   */
  seed?: number
  onFault?: (fault: Fault, request: ApiRequest) => void
}

/** A linear congruential generator, with its weak low bits folded away. */
function seeded(state: number): () => number {
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    return (Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0) / 2 ** 32
  }
}

function broken({ type, delay, headers, body }: Fault, transport: Transport): Transport {
  return async (request) => {
    if (delay) await sleep(delay, request.signal)
    if (type === undefined) return transport(request)
    if (typeof type === 'number')
      return {
        status: type,
        headers: new Headers(headers),
        data: structuredClone(body),
        url: request.url,
      }
    if (type === 'hang') return new Promise(() => undefined)
    if (type === 'cut') await transport(request)
    throw Object.assign(new TypeError(`Injected fault: ${type}`), {
      code: type === 'cut' ? 'ECONNRESET' : 'ECONNREFUSED',
    })
  }
}

/** Breaks the transport, so that timeouts, errors and `outcomeUnknown` are just as for a real fault. */
export function withFaults({ faults, seed = 1, onFault }: FaultsOptions): Interceptor {
  if (!faults?.every(({ rate = 1 }) => rate >= 0 && rate <= 1))
    invalid('faults', 'it must be a list, with each rate from 0 to 1')
  const random = seeded(seed)
  const left = faults.map(({ times = Infinity }) => times)

  return affecting('response', (request, next) => {
    if (request.faults === false) return next(request)
    const settings = (): readonly unknown[] | undefined => senderOf(request)
    const transport: Transport = (attempt) => {
      const index = faults.findIndex(
        ({ rate = 1, match }, at) => left[at]! > 0 && (match?.(attempt) ?? true) && random() < rate,
      )
      const fault = faults[index]
      if (!fault) return request.transport!(attempt)
      left[index]!--
      onFault?.(fault, attempt)
      return broken(fault, request.transport!)(attempt)
    }
    return next({ ...request, transport: Object.assign(transport, { settings }) })
  })
}
