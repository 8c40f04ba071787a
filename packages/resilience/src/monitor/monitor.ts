import { check } from '../options.ts'
import { isLocal } from '../policies/errors.ts'
import { definePolicy, type Policy } from '../policies/policy.ts'
import { systemClock, type Clock } from '../time/clock.ts'
import { addDuration, counters, mergeSlices, summarise, type Slice } from './slice.ts'
import type * as Types from './types.ts'
import type { Watch } from './watch.ts'
import { createWatches } from './watches.ts'

function addCall(
  watch: Watch,
  now: number,
  { ok, duration, correlationId }: Types.CallSample,
): void {
  const slice = watch.advance(now)
  slice.calls += 1
  addDuration(slice, duration)
  if (ok) watch.lastGoodAt = now
  else {
    slice.failures += 1
    watch.correlationId = correlationId ?? watch.correlationId
  }
}

function describe(watch: Watch, now: number): Types.DependencyMetrics {
  watch.advance(now)
  const { dependency, interval, slo } = watch.options
  const total = summarise(mergeSlices(watch.series))
  return {
    ...total,
    dependency,
    rate: (total.calls * 1000) / Math.max(interval, now - total.from),
    burnRate: total.errorRate / (1 - slo.target),
    series: watch.series.map(summarise),
  }
}

/** A cancellation or a local refusal says nothing of the dependency, and is not recorded. */
function recording(clock: Clock, record: (sample: Types.CallSample) => void): Policy {
  return definePolicy(async (task, context) => {
    const started = clock.now()
    try {
      const result = await task(context)
      record({ ok: true, duration: clock.now() - started })
      return result
    } catch (error) {
      if (context.signal.aborted || isLocal(error)) throw error
      const { correlationId } = Object(error) as { correlationId?: string }
      record({ ok: false, duration: clock.now() - started, correlationId })
      throw error
    }
  })
}

/** Rates, percentiles, alerts and incidents for each dependency, in bounded memory. */
export function createMonitor(options: Types.MonitorOptions = {}): Types.Monitor {
  const { clock = systemClock } = options
  const watches = createWatches(options, () => clock.now())
  const sliceOf = (dependency: string): Slice => watches.of(dependency).advance(clock.now())
  const record: Types.Monitor['record'] = (dependency, sample) =>
    addCall(watches.of(dependency), clock.now(), sample)

  return {
    record,
    count(dependency, counter, amount = 1) {
      check({ counter }, counters.join(' or '), (name) => counters.includes(name))
      sliceOf(dependency)[counter] += amount
    },
    gauge(dependency, { queueDepth, breaker }) {
      const slice = sliceOf(dependency)
      slice.queueDepth = queueDepth ?? slice.queueDepth
      slice.breaker = breaker ?? slice.breaker
    },
    policy: (dependency) => recording(clock, (sample) => record(dependency, sample)),
    snapshot() {
      const now = clock.now()
      const all = watches.all()
      return {
        dependencies: all.map((watch) => describe(watch, now)),
        alerts: all.flatMap((watch) => watch.alerts).map((alert) => ({ ...alert })),
        incidents: watches.incidents.list(),
      }
    },
    acknowledge: (id) => watches.incidents.acknowledge(id, clock.now()),
  }
}
