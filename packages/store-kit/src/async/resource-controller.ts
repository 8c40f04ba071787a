import { computed, toValue, type ComputedRef } from 'vue'
import { notify } from '../page.ts'
import { isHidden, owningComponent } from '../reactivity/keep-alive.ts'
import { currentPinia } from '../store/owner.ts'
import { checkedDelay } from './duration.ts'
import { ResourceHydration, type Entry } from './resource-hydration.ts'
import { InputTracker } from './input-tracker.ts'
import { Loader, type Outcome } from './loader.ts'
import type { Fetcher, ResourceOptions } from './resource-types.ts'

export type Options = ResourceOptions<unknown, unknown>

type Phase =
  /** Nothing has asked for data yet, so a change of input loads nothing. */
  | { name: 'waiting' }
  | { name: 'following' }
  /** A load became due while the component was hidden. */
  | { name: 'behind'; hasNewInput: boolean }
  | { name: 'disposed' }

/** Decides when a resource loads. It is made in setup. */
export class ResourceController {
  readonly loader: Loader<unknown>
  readonly tracker: InputTracker
  readonly hydration: ResourceHydration<unknown> | undefined
  readonly isEnabled: ComputedRef<boolean>
  /** Resolves when the newest load has ended. */
  lastLoad = Promise.resolve()
  private readonly component = owningComponent()
  private readonly options: Options
  private phase: Phase = { name: 'waiting' }

  constructor(fetcher: Fetcher<unknown>, options: Options) {
    const { key, enabled = true, keepData = false, timeout = 30_000 } = options
    const pinia = currentPinia()
    this.options = options
    this.isEnabled = computed(() => !!toValue(enabled))
    this.hydration =
      key === undefined ? undefined : new ResourceHydration(pinia, () => toValue(key))
    this.tracker = new InputTracker(pinia, { isOn: !options.watch })
    this.loader = new Loader({
      fetch: (signal) =>
        this.hydration ? this.hydration.share(() => fetcher({ signal })) : fetcher({ signal }),
      tracker: this.tracker,
      keepData,
      timeout: timeout !== false && checkedDelay('timeout', timeout),
      onOutcome: (outcome) => this.report(outcome),
    })
  }

  /** Loading from the first render on, so that the server's HTML and the first paint agree. */
  announce(): void {
    if (this.phase.name !== 'waiting') return
    this.loader.status.value = this.isEnabled.value ? 'loading' : 'idle'
  }

  /** Takes what the server has loaded under this key, in place of the first load. */
  adopt(): Entry<unknown> | undefined {
    if (this.phase.name !== 'waiting' || !this.isEnabled.value) return
    const entry = this.hydration?.take()
    if (!entry) return
    this.phase = { name: 'following' }
    this.loader.show(entry)
    return entry
  }

  start(): void {
    if (this.phase.name === 'waiting') void this.load()
  }

  /** Loads without waiting for the mount, which a setup that awaits it is holding up. */
  async firstLoad(): Promise<void> {
    const { immediate = true } = this.options
    if (immediate && !(this.hydration?.isServer && this.adopt())) this.start()
    while (this.loader.isBusy) await this.lastLoad
  }

  load({ hasNewInput = false } = {}): Promise<void> {
    if (this.phase.name === 'disposed') return Promise.resolve()
    const wasBehindOnInput = this.phase.name === 'behind' && this.phase.hasNewInput
    this.phase = { name: 'following' }
    if (this.isEnabled.value)
      this.lastLoad = this.loader.start({ hasNewInput: hasNewInput || wasBehindOnInput })
    else this.loader.clear()
    return this.lastLoad
  }

  /** A load that nobody asked for by name. A hidden page puts it off. */
  refresh({ hasNewInput = false } = {}): void {
    if (this.phase.name === 'waiting' || this.phase.name === 'disposed') return
    // Disabling fetches nothing, and may be a sign-out, so it empties a hidden page too.
    if (!isHidden(this.component) || !this.isEnabled.value) void this.load({ hasNewInput })
    else if (this.phase.name === 'following' || hasNewInput)
      this.phase = { name: 'behind', hasNewInput }
  }

  catchUp(): void {
    if (this.phase.name === 'behind') this.refresh()
  }

  reset(): void {
    this.loader.clear()
    this.hydration?.discard()
    if (this.options.immediate === false) this.phase = { name: 'waiting' }
  }

  dispose(): void {
    this.phase = { name: 'disposed' }
    this.loader.cancel()
    this.tracker.stop()
  }

  notify(outcome: Outcome<unknown>): void {
    if (outcome.status === 'success') notify(this.options.onSuccess, outcome.data)
    else notify(this.options.onError, outcome.error)
  }

  private report(outcome: Outcome<unknown>): void {
    if (this.hydration?.isServer)
      this.loader.show(this.hydration.publish(outcome, this.tracker.hasInputs))
    this.notify(outcome)
  }
}
