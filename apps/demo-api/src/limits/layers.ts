import { layered, slidingWindow, type LocalLimiter } from '@seawall/resilience'

/** Who is calling, and what for. A field that does not apply is `undefined`. */
export interface Demand {
  scope: string
  /** Starts each key, and so sets a sandbox's counters apart. */
  realm: string
  address: string
  user?: string
  tenant?: string
  apiKey?: string
  isNewKey: boolean
  isWrite: boolean
  costlyRoute?: string
  isCritical: boolean
  /** The one tight limit that applies, or `all`. */
  tightLimit: string
}

interface Rule {
  normal: number
  tight: number
  /** In ms. Default: ten seconds. */
  window?: number
  /** Counts all callers together, sandboxes too. */
  isGlobal?: boolean
  key: (demand: Demand) => string | false | undefined
}

const who = ({ apiKey, user, scope }: Demand): string => apiKey ?? user ?? scope

const rules: Record<string, Rule> = {
  total: {
    normal: 40_000,
    tight: 100,
    isGlobal: true,
    key: ({ isCritical }) => !isCritical && 'all',
  },
  address: { normal: 20_000, tight: 80, isGlobal: true, key: ({ address }) => address },
  capacity: { normal: 5000, tight: 30, key: ({ isCritical, scope }) => !isCritical && scope },
  tenant: { normal: 10_000, tight: 16, key: ({ tenant }) => tenant },
  user: { normal: 2000, tight: 12, key: ({ user }) => user },
  visitor: { normal: 1500, tight: 10, key: ({ user, apiKey, scope }) => !user && !apiKey && scope },
  'api-key': { normal: 3000, tight: 20, key: ({ apiKey }) => apiKey },
  'new-key': { normal: 300, tight: 3, key: ({ apiKey, isNewKey }) => isNewKey && apiKey },
  write: { normal: 600, tight: 5, key: (demand) => demand.isWrite && who(demand) },
  route: {
    normal: 100,
    tight: 2,
    key: (demand) => demand.costlyRoute && `${demand.costlyRoute}:${who(demand)}`,
  },
  quota: { normal: 500_000, tight: 60, window: 86_400_000, key: who },
  soft: { normal: 1000, tight: 8, key: who },
}

export function createLayers(
  mode: 'normal' | 'tight',
  scale: number,
  health: () => number,
): LocalLimiter<Demand> {
  const entries = Object.entries(rules).map(([name, rule]) => {
    const limit = Math.ceil(rule[mode] * scale)
    const { window = 10_000 } = rule
    const limiter = slidingWindow({
      limit,
      window,
      maxKeys: 5000,
      health: name === 'capacity' ? health : undefined,
    })
    const key = (demand: Demand): string | undefined => {
      const own = rule.key(demand)
      if (!own) return undefined
      if (mode === 'tight' && !['all', name].includes(demand.tightLimit)) return undefined
      // Tight limits are a visitor's own experiment, so even their "total" counts that visitor alone.
      if (mode === 'tight') return `${demand.scope}:${own}`
      return rule.isGlobal ? own : `${demand.realm}:${own}`
    }
    return [name, { limiter, key, soft: name === 'soft', maxDelay: 300 }] as const
  })
  return layered<Demand>(Object.fromEntries(entries))
}
