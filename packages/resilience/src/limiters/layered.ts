import { checkNumber } from '../options.ts'
import { claimsOf, defineLimiter } from './decide.ts'
import type { LocalLimiter } from './types.ts'

export interface Layer<Input> {
  /** A limiter that no other layer of this set uses. */
  limiter: LocalLimiter
  /** Whose allowance the call spends. `undefined` skips the layer. Default: one for all. */
  key?: (input: Input) => string | undefined
  /** Default: the call's own weight. */
  weight?: (input: Input) => number
  /** Past its limit, a soft layer allows the call with a `delay`. Default: false. */
  soft?: boolean
  /** The longest such delay, in ms. Default: 1000. */
  maxDelay?: number
}

/** Several named limits as one. A call spends from all of them, or from none. */
export function layered<Input = string>(layers: Record<string, Layer<Input>>): LocalLimiter<Input> {
  const named = Object.entries(layers)
  for (const [, { maxDelay = 0 }] of named) checkNumber({ maxDelay })
  if (new Set(named.map(([, { limiter }]) => limiter)).size < named.length) {
    throw new RangeError('limiter must be a different one in each layer')
  }

  return defineLimiter<Input>((input, weight) =>
    named.flatMap(([name, layer]) => {
      const key = layer.key ? layer.key(input as Input) : ''
      if (key === undefined) return []
      const claims = claimsOf(layer.limiter, key, layer.weight?.(input as Input) ?? weight)
      return claims.map((claim) => ({
        ...claim,
        scope: claim.scope ? `${name}.${claim.scope}` : name,
        maxDelay: layer.soft ? (layer.maxDelay ?? 1000) : claim.maxDelay,
      }))
    }),
  )
}
