import type { Pinia } from 'pinia'
import { shallowRef, type ReactiveEffect } from 'vue'
import {
  changedAmong,
  detachedEffect,
  readsOf,
  untracked,
  type Reads,
} from '../reactivity/dependencies.ts'
import { runFetcher } from './actions-are-no-input.ts'

/** Follows what a fetcher reads before its first `await`. */
export class InputTracker {
  /** Grows when an input has changed. */
  readonly changes = shallowRef(0)
  private readonly pinia: Pinia | undefined
  private readonly isOn: boolean
  private effect: ReactiveEffect | undefined
  private inputs: Reads = new Map()

  /** Turn it off where the inputs are named. */
  constructor(pinia: Pinia | undefined, { isOn = true } = {}) {
    this.pinia = pinia
    this.isOn = isOn
  }

  get hasRun(): boolean {
    return this.effect !== undefined
  }

  get hasInputs(): boolean {
    return this.inputs.size > 0
  }

  run<T>(fetch: () => T): T {
    if (!this.isOn) return untracked(fetch)
    this.stop()
    const effect = detachedEffect(fetch)
    effect.scheduler = () => {
      if (changedAmong(this.inputs).length) this.changes.value++
    }
    this.effect = effect
    try {
      return runFetcher(effect, this.pinia)
    } finally {
      this.inputs = readsOf(effect)
      // What the fetcher has itself changed, such as a busy flag, is no input.
      for (const dep of changedAmong(this.inputs)) this.inputs.delete(dep)
    }
  }

  /** Makes a change that starts no load, although the fetcher may have read what it touches. */
  ignore(change: () => void): void {
    const inputs = this.inputs
    this.inputs = new Map()
    change()
    for (const dep of changedAmong(inputs)) inputs.set(dep, dep.version)
    this.inputs = inputs
  }

  stop(): void {
    this.effect?.stop()
    this.inputs = new Map()
  }
}
