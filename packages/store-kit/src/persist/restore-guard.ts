import { getCurrentWatcher, nextTick, type ReactiveEffect } from 'vue'
import {
  changedAmong,
  detachedEffect,
  readsOf,
  sourcesOf,
  untracked,
  type Dependency,
} from '../reactivity/dependencies.ts'
import type { State } from '../store/state.ts'
import { copy, type Fields } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'
import { putBack } from '../values/put-back.ts'

/** Ends a tug of war with watchers that answer each undo with a new change. */
const mostUndos = 50
const longestChain = 5

/**
 * Watchers take a restore for the user's doing, and one on `country` clears `city`. They must still
 * run, for effects such as a theme. So until the tick ends, this undoes what they do to other
 * restored values.
 */
export class RestoreGuard {
  private readonly state: State
  private readonly effect: ReactiveEffect<Fields>
  private restored: Fields
  /** What has changed since the restore, and so gives a watcher a real reason. */
  private readonly edited = new Set<Dependency>()
  private undos = 0
  private isUndoing = false

  /** `values` are the fields as the restore has just set them. */
  constructor(state: State, values: Fields) {
    const keys = Object.keys(values)
    this.state = state
    this.restored = values
    // Synchronous watchers have run already. Undoing one link of a chain wakes the next.
    for (let link = 0; link < longestChain; link++) if (!this.putAllBack()) break

    this.effect = detachedEffect(() =>
      copy(Object.fromEntries(keys.map((key) => [key, state.get(key)]))),
    )
    this.effect.scheduler = () => this.onChange()
    this.restored = this.effect.run()
    void nextTick(() => this.stop())
  }

  stop(): void {
    this.effect.stop()
  }

  private onChange(): void {
    if (this.isUndoing) return
    const changed = changedAmong(readsOf(this.effect))
    if (!changed.length) return
    if (this.isReactionToRestore(changed) && this.undos < mostUndos) this.undo()
    else for (const dep of changed) this.edited.add(dep)
    this.restored = this.effect.run()
  }

  private isReactionToRestore(changed: Dependency[]): boolean {
    const watcher = getCurrentWatcher()
    if (!watcher) return false
    const sources = [...sourcesOf(watcher)]
    const guarded = readsOf(this.effect)
    // One that corrects its own source, as by a limit, is right to.
    const hasOwnReason = sources.some((dep) => this.edited.has(dep) || changed.includes(dep))
    return !hasOwnReason && sources.some((dep) => guarded.has(dep))
  }

  private undo(): void {
    this.undos++
    this.isUndoing = true
    untracked(() => this.putAllBack())
    this.isUndoing = false
  }

  /** Whether anything had changed. */
  private putAllBack(): boolean {
    const { state, restored } = this
    const changed = Object.keys(restored).filter(
      (key) => fingerprint(state.get(key)) !== fingerprint(restored[key]),
    )
    for (const key of changed)
      putBack(state.get(key), copy(restored[key]), (value) => state.set(key, value))
    return changed.length > 0
  }
}
