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
    const metrics = summarise(slice)
    for (const rule of alertRules) {
      const isBad = rule.isBad(metrics, this.options.slo, this.#previousDepth)
      if (isBad) this.#worsen(rule, slice)
      else this.#ease(rule.kind, slice, isBad === false)
    }
    this.#previousDepth = slice.queueDepth
    this.#goodBeforeSlice = this.lastGoodAt
  }

  /** Counts a bad slice, and fires the alert once the trouble has lasted. */
  #worsen({ kind, severity, needsCalls }: (typeof alertRules)[number], slice: Slice): void {
    const { dependency, interval, sustain, minCalls, fire } = this.options
    const until = slice.from + interval
    const trouble = this.#troubles.get(kind) ?? {
      since: slice.from,
      until,
      lastGoodAt: this.#goodBeforeSlice,
      bad: 0,
      good: 0,
      calls: 0,
    }
    this.#troubles.set(kind, trouble)
    trouble.until = until
    trouble.good = 0
    trouble.bad += 1
    trouble.calls += slice.calls
    if (trouble.alert || trouble.bad < sustain || (needsCalls && trouble.calls < minCalls)) return
    const { since, lastGoodAt } = trouble
    const { correlationId } = this
    trouble.alert = { dependency, kind, severity, since, firedAt: until, lastGoodAt, correlationId }
    fire(trouble.alert)
  }

  /** Counts a slice that is good or says nothing, and ends a trouble that has recovered or grown old. */
  #ease(kind: AlertKind, slice: Slice, isGood: boolean): void {
    const trouble = this.#troubles.get(kind)
    if (!trouble) return
    const { interval, slices, resolve } = this.options
    const end = slice.from + interval
    if (isGood) trouble.good += 1
    const hasRecovered = isGood && (!trouble.alert || trouble.good >= goodSlicesToResolve)
    const isOutOfWindow = end - trouble.until >= slices * interval
    if (!hasRecovered && !isOutOfWindow) return
    this.#troubles.delete(kind)
    if (trouble.alert) resolve(trouble.alert, end)
  }
}
