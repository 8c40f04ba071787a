import type { MonitorSnapshot } from '@seawall/resilience'
import {
  statusComponents,
  type ComponentStatus,
  type Dependency,
  type Status,
} from '../contract/index.ts'
import { faultOf } from '../storm/faults.ts'
import type { Scope } from '../storm/scope.ts'

interface Trouble {
  dependency: Dependency
  isDown: boolean
  since: number
}

/** Providers take over from each other, and extras fail alone. Elsewhere the first one matters. */
const componentsOfEquals = ['payments', 'delivery', 'extras']
const recentSlices = 3

/**
 * Stands for a health check, which sees a failure although no customer calls. The demo's
 * dependencies fail by the storm alone, so that is what it looks at.
 */
function checkHealth({ storm, failingSince }: Scope, dependency: Dependency): Trouble[] {
  const { failRate, throttleRate, hangRate, cutRate } = faultOf(storm, dependency)
  const rates = [failRate, throttleRate, hangRate, cutRate]
  const successRate = rates.reduce((share: number, rate = 0) => share * (1 - rate), 1)
  if (successRate > 0.5) {
    failingSince.delete(dependency)
    return []
  }
  const since = failingSince.get(dependency) ?? Date.now()
  failingSince.set(dependency, since)
  return [{ dependency, isDown: successRate <= 0.1, since }]
}

/** An alert ends only on calls that succeed. With no calls at all, it says nothing of the present. */
function currentAlerts(
  { alerts, dependencies }: MonitorSnapshot,
  dependency: Dependency,
): Trouble[] {
  const metrics = dependencies.find((other) => other.dependency === dependency)
  const recent = metrics?.series.slice(-recentSlices) ?? []
  // A browser that reported an open circuit may have left without reporting its end.
  const isCurrent = (kind: string): boolean =>
    recent.some(({ calls, failures }) => (kind === 'breaker' ? failures : calls))
  return alerts
    .filter((alert) => alert.dependency === dependency && isCurrent(alert.kind))
    .map(({ severity, since }) => ({ dependency, isDown: severity === 'critical', since }))
}

function componentStatus(name: ComponentStatus['name'], troubles: Trouble[]): ComponentStatus {
  const members: readonly Dependency[] = statusComponents[name]
  const own = troubles.filter(({ dependency }) => members.includes(dependency))
  const isDown = (member: Dependency): boolean =>
    own.some(({ dependency, isDown }) => dependency === member && isDown)
  const isOut = componentsOfEquals.includes(name) ? members.every(isDown) : isDown(members[0]!)
  return {
    name,
    state: isOut ? 'outage' : own.length ? 'degraded' : 'operational',
    affected: members.filter((member) => own.some(({ dependency }) => dependency === member)),
    since: own.length ? Math.min(...own.map(({ since }) => since)) : undefined,
  }
}

export function statusOf(scope: Scope): Status {
  const snapshot = scope.monitor.snapshot()
  const troubles = Object.values(statusComponents)
    .flat()
    .flatMap((dependency) => [
      ...checkHealth(scope, dependency),
      ...currentAlerts(snapshot, dependency),
    ])
  const names = Object.keys(statusComponents) as ComponentStatus['name'][]
  const components = names.map((name) => componentStatus(name, troubles))
  const { readOnly } = scope.storm.settings
  const worst = (['outage', 'degraded'] as const).find((state) =>
    components.some((part) => part.state === state),
  )
  return { state: worst ?? (readOnly ? 'degraded' : 'operational'), readOnly, components }
}
