import { Lru } from '../collections/lru.ts'
import { contain } from '../events/events.ts'
import { check, checkCount, checkPositive } from '../options.ts'
import { Incidents } from './incidents.ts'
import type * as Types from './types.ts'
import { Watch } from './watch.ts'

function objective({
  target = 0.99,
  burnRate = 10,
  p95 = 1000,
}: Types.Objective): Required<Types.Objective> {
  check({ target }, 'between 0 and 1', (value) => value > 0 && value < 1)
  checkPositive({ burnRate, p95 })
  return { target, burnRate, p95 }
}

export interface Watches {
  readonly incidents: Incidents
  /** The dependency's watch, which is made when it is first named. */
  of: (dependency: string) => Watch
  /** In the order of their names. */
  all: () => Watch[]
}

/** A bounded set of watches, whose alerts are announced and gathered into incidents. */
export function createWatches(options: Types.MonitorOptions, now: () => number): Watches {
  const { interval = 10_000, slices = 30, sustain = 3, minCalls = 10 } = options
  const { slo = {}, maxDependencies = 100, logsUrl } = options
  checkCount({ interval, slices, sustain, minCalls, maxDependencies })
  checkPositive({ interval, slices, sustain })
  if (typeof slo !== 'function') objective(slo)
  const emit = contain(options.onEvent)
  const watches = new Lru<string, Watch>(maxDependencies)
  const incidents = new Incidents((incident) => emit?.({ type: 'incident', incident }))

  function create(dependency: string): Watch {
    let incident: Types.Incident | undefined
    function fire(alert: Types.Alert): void {
      if (logsUrl) alert.logsUrl = logsUrl(alert)
      emit?.({ type: 'alert', alert })
      incident ??= incidents.open(dependency, alert)
      incidents.add(incident, alert)
    }
    function resolve(alert: Types.Alert, at: number): void {
      emit?.({ type: 'resolve', alert })
      if (!incident || watch.alerts.length > 0) return
      incidents.close(incident, at)
      incident = undefined
    }
    const own = objective(typeof slo === 'function' ? slo(dependency) : slo)
    const settings = { dependency, interval, slices, sustain, minCalls, slo: own, fire, resolve }
    const watch = new Watch(settings, now())
    watches.set(dependency, watch)
    return watch
  }

  return {
    incidents,
    of: (dependency) => watches.get(dependency) ?? create(dependency),
    all: () =>
      [...watches.entries()].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, watch]) => watch),
  }
}
