import { alertRules } from './alert-rules.ts'
import { createSlice, summarise, type Slice } from './slice.ts'
import type { Alert, AlertKind, Objective } from './types.ts'

export interface WatchOptions {
  dependency: string
  interval: number
  slices: number
  sustain: number
  minCalls: number
  slo: Required<Objective>
  fire: (alert: Alert) => void
  resolve: (alert: Alert, at: number) => void
}

/** One rule's run of bad slices. */
interface Trouble {
  since: number
  until: number
  lastGoodAt: number | undefined
  bad: number
  good: number
  calls: number
  alert?: Alert
}

/** One good slice in a bad stretch must not end an alert and start another. */
const goodSlicesToResolve = 2

/** The recent past of one dependency. Each slice is judged as it ends. */
export class Watch {
  readonly series: Slice[]
  readonly options: WatchOptions
  lastGoodAt: number | undefined
  correlationId: string | undefined
  readonly #troubles = new Map<AlertKind, Trouble>()
  #goodBeforeSlice: number | undefined
  #previousDepth = 0

  constructor(options: WatchOptions, now: number) {
    this.options = options
    this.series = [createSlice(now - (now % options.interval))]
  }

  get alerts(): Alert[] {
    return [...this.#troubles.values()].flatMap(({ alert }) => alert ?? [])
  }

  /** The slice that `now` falls in. */
  advance(now: number): Slice {
    const { interval, slices, sustain } = this.options
    const start = now - (now % interval)
    for (let steps = 0; ; steps++) {
      const last = this.series.at(-1)!
      if (last.from === start) return last
      // After this many empty slices nothing more can change, so the rest of a long gap is skipped.
      const skips = steps > slices + sustain
      const next = skips
        ? Math.max(last.from + interval, start - slices * interval)
        : last.from + interval
      this.series.push(createSlice(Math.min(next, start), last))
      if (this.series.length > slices) this.series.shift()
      this.#judge(last)
    }
  }

  #judge(slice: Slice): void {
    const { dependency, interval, slices, sustain, minCalls, slo, fire, resolve } = this.options
    const metrics = summarise(slice)
    const end = slice.from + interval
    for (const rule of alertRules) {
      const { kind, severity } = rule
      const isBad = rule.isBad(metrics, slo, this.#previousDepth)
      let trouble = this.#troubles.get(kind)
      if (isBad) {
        const lastGoodAt = this.#goodBeforeSlice
        trouble ??= { since: slice.from, until: end, lastGoodAt, bad: 0, good: 0, calls: 0 }
        this.#troubles.set(kind, Object.assign(trouble, { until: end, good: 0 }))
        trouble.calls += slice.calls
        if (++trouble.bad < sustain || trouble.alert) continue
        if (rule.needsCalls && trouble.calls < minCalls) continue
        trouble.alert = {
          dependency,
          kind,
          severity,
          since: trouble.since,
          firedAt: end,
          lastGoodAt: trouble.lastGoodAt,
          correlationId: this.correlationId,
        }
        fire(trouble.alert)
      } else if (trouble) {
        const hasRecovered =
          isBad === false && (!trouble.alert || ++trouble.good >= goodSlicesToResolve)
        const isOutOfWindow = end - trouble.until >= slices * interval
        if (!hasRecovered && !isOutOfWindow) continue
        this.#troubles.delete(kind)
        if (trouble.alert) resolve(trouble.alert, end)
      }
    }
    this.#previousDepth = slice.queueDepth
    this.#goodBeforeSlice = this.lastGoodAt
  }
}
