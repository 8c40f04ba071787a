import { systemClock } from '../time/clock.ts'
import { isLocal } from '../policies/errors.ts'
import { contain } from '../events/events.ts'
import { Lru } from '../collections/lru.ts'
import { check, checkCount, checkPositive } from '../options.ts'
import { definePolicy } from '../policies/policy.ts'
import { addDuration, counters, mergeSlices, summarise, type Slice } from './slice.ts'
import type * as Types from './types.ts'
import { Watch } from './watch.ts'

const maxIncidents = 100

function objective({
  target = 0.99,
  burnRate = 10,
  p95 = 1000,
}: Types.Objective): Required<Types.Objective> {
  check({ target }, 'between 0 and 1', (value) => value > 0 && value < 1)
  checkPositive({ burnRate, p95 })
  return { target, burnRate, p95 }
}

/** Rates, percentiles, alerts and incidents for each dependency, in bounded memory. */
export function createMonitor({
  interval = 10_000,
  slices = 30,
  sustain = 3,
  minCalls = 10,
  slo = {},
  maxDependencies = 100,
  logsUrl,
  onEvent,
  clock = systemClock,
}: Types.MonitorOptions = {}): Types.Monitor {
  checkCount({ interval, slices, sustain, minCalls, maxDependencies })
  checkPositive({ interval, slices, sustain })
  if (typeof slo !== 'function') objective(slo)
  const emit = contain(onEvent)
  const watches = new Lru<string, Watch>(maxDependencies)
  const incidents: Types.Incident[] = []
  let lastId = 0

  const copy = (incident: Types.Incident): Types.Incident => ({
    ...incident,
    kinds: [...incident.kinds],
  })
  const announce = (incident: Types.Incident): void =>
    emit?.({ type: 'incident', incident: copy(incident) })

  function createWatch(dependency: string): Watch {
    let incident: Types.Incident | undefined
    const fire = (alert: Types.Alert): void => {
      if (logsUrl) alert.logsUrl = logsUrl(alert)
      emit?.({ type: 'alert', alert })
      const { kind, since, firedAt } = alert
      if (!incident) {
        incident = {
          id: ++lastId,
          dependency,
          kinds: [],
          startedAt: since,
          timeToDetect: firedAt - since,
        }
        if (incidents.push(incident) > maxIncidents) incidents.shift()
      }
      if (!incident.kinds.includes(kind)) incident.kinds.push(kind)
      announce(incident)
    }
    const resolve = (alert: Types.Alert, at: number): void => {
      emit?.({ type: 'resolve', alert })
      if (!incident || watch.alerts.length) return
      incident.timeToRecover = at - incident.startedAt
      announce(incident)
      incident = undefined
    }
    const own = objective(typeof slo === 'function' ? slo(dependency) : slo)
    const options = { dependency, interval, slices, sustain, minCalls, slo: own, fire, resolve }
    const watch = new Watch(options, clock.now())
    watches.set(dependency, watch)
    return watch
  }

  const watchOf = (dependency: string): Watch => watches.get(dependency) ?? createWatch(dependency)
  const sliceOf = (dependency: string): Slice => watchOf(dependency).advance(clock.now())

  function record(dependency: string, { ok, duration, correlationId }: Types.CallSample): void {
    const now = clock.now()
    const watch = watchOf(dependency)
    const slice = watch.advance(now)
    slice.calls++
    addDuration(slice, duration)
    if (ok) watch.lastGoodAt = now
    else {
      slice.failures++
      watch.correlationId = correlationId ?? watch.correlationId
    }
  }

  function describe(watch: Watch, now: number): Types.DependencyMetrics {
    watch.advance(now)
    const total = summarise(mergeSlices(watch.series))
    return {
      ...total,
      dependency: watch.options.dependency,
      rate: (total.calls * 1000) / Math.max(interval, now - total.from),
      burnRate: total.errorRate / (1 - watch.options.slo.target),
      series: watch.series.map(summarise),
    }
  }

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
    policy: (dependency) =>
      definePolicy(async (task, context) => {
        const started = clock.now()
        try {
          const result = await task(context)
          record(dependency, { ok: true, duration: clock.now() - started })
          return result
        } catch (error) {
          if (context.signal.aborted || isLocal(error)) throw error
          const { correlationId } = Object(error) as { correlationId?: string }
          record(dependency, { ok: false, duration: clock.now() - started, correlationId })
          throw error
        }
      }),
    snapshot() {
      const now = clock.now()
      const all = [...watches.entries()]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, watch]) => watch)
      return {
        dependencies: all.map((watch) => describe(watch, now)),
        alerts: all.flatMap((watch) => watch.alerts).map((alert) => ({ ...alert })),
        incidents: incidents.map(copy),
      }
    },
    acknowledge(id) {
      const incident = incidents.find((candidate) => candidate.id === id)
      if (!incident) return false
      incident.timeToAcknowledge ??= clock.now() - incident.startedAt
      announce(incident)
      return true
    },
  }
}
