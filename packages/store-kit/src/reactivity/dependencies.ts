import { effectScope, ReactiveEffect, shallowRef } from 'vue'

// Vue does not say which refs an effect has read. This is the only file that looks at its lists.

/** A ref, a computed or one key of a reactive object. */
export interface Dependency {
  version: number
  computed?: Subscriber & { value: unknown }
}

interface Link {
  dep: Dependency
  /** The dependency's version when it was first read. */
  version: number
  nextDep?: Link
}

interface Subscriber {
  deps?: Link
  depsTail?: Link
}

/** What an effect has read, each with its version at that time. */
export type Reads = Map<Dependency, number>

/** The refs that `isReading` has made an effect read. */
const probes = new WeakSet<Dependency>()

export function readsOf(effect: object): Reads {
  const reads: Reads = new Map()
  for (let link = (effect as Subscriber).deps; link; link = link.nextDep)
    if (!probes.has(link.dep)) reads.set(link.dep, link.version)
  return reads
}

export function changedAmong(reads: Reads): Dependency[] {
  return untracked(() =>
    [...reads].filter(([dep, version]) => presentVersion(dep) !== version).map(([dep]) => dep),
  )
}

function presentVersion(dep: Dependency): number {
  try {
    // A computed only learns of a change when it is read.
    void dep.computed?.value
    return dep.version
  } catch {
    return NaN
  }
}

/** All that an effect follows, also through computeds. */
export function sourcesOf(effect: object, found = new Set<Dependency>()): Set<Dependency> {
  for (const dep of readsOf(effect).keys()) {
    if (found.has(dep)) continue
    found.add(dep)
    if (dep.computed) sourcesOf(dep.computed, found)
  }
  return found
}

/** Whether a ref that is read now goes to this effect, and not to a computed inside it. */
export function isReading(effect: ReactiveEffect): boolean {
  const before = (effect as Subscriber).depsTail
  void shallowRef().value
  const after = (effect as Subscriber).depsTail
  if (!after || after === before) return false
  probes.add(after.dep)
  return true
}

/** An effect that belongs to no scope. Its maker stops it. */
export function detachedEffect<T>(task: () => T): ReactiveEffect<T> {
  return effectScope(true).run(() => new ReactiveEffect(task))!
}

/** Runs `task` so that the running effect does not follow what it reads. */
export function untracked<T>(task: () => T): T {
  const decoy = detachedEffect(task)
  try {
    return decoy.run()
  } finally {
    decoy.stop()
  }
}
