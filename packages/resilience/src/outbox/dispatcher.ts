import { systemClock, type Clock } from '../time/clock.ts'
import { noop } from '../time/signal.ts'
import { createWorker, type OutboxWorker } from './worker.ts'
import type { OutboxError } from './error.ts'
import type { OwnerStore } from './storage/open-store.ts'
import type { OutboxEvent, OutboxOptions, OutboxState } from './types.ts'

/** How soon to try a storage again that has failed. */
const storageWait = 5000

interface Host<T> {
  currentOwner: () => string | undefined
  storeOf: (owner: string) => OwnerStore<T>
  emit: (event: OutboxEvent) => void
  /** `state` has changed, or whose it is. */
  onState: () => void
}

/** Keeps the worker going while there is work. It is idle, draining, or paused for a backoff. */
export class Dispatcher<T> {
  state: OutboxState = 'idle'
  readonly #host: Host<T>
  readonly #deliverFirst: OutboxWorker<T>
  readonly #clock: Clock
  readonly #closing = new AbortController()
  #stateOwner: string | undefined
  #draining: Promise<void> | undefined
  #pause: { owner: string; end: () => void } | undefined
  /** Work has come since the worker last looked. */
  #hasNewWork = false

  constructor(options: OutboxOptions<T>, host: Host<T>) {
    this.#host = host
    this.#deliverFirst = createWorker(options, host.emit)
    this.#clock = options.clock ?? systemClock
  }

  drain(): Promise<void> {
    this.#endPause()
    this.#hasNewWork = true
    this.#draining ??= this.#deliverAll()
    return this.#draining
  }

  /** New work does not cut a backoff short: a burst of it would use up the first item's attempts. */
  drainUnlessPaused(): void {
    const isPaused = this.#pause !== undefined && this.#pause.owner === this.#host.currentOwner()
    if (!isPaused) this.drain().catch(noop)
  }

  close(): void {
    this.#closing.abort()
    this.#endPause()
    if (this.state !== 'idle') this.#enter('idle')
  }

  async #deliverAll(): Promise<void> {
    // Lets `draining` be set first.
    await Promise.resolve()
    const { currentOwner, storeOf, emit } = this.#host
    const { signal } = this.#closing
    let owner: string | undefined
    try {
      while (!signal.aborted) {
        owner = currentOwner()
        if (!owner) return
        this.#hasNewWork = false
        const isWanted = (): boolean => !signal.aborted && currentOwner() === owner
        const onSend = (): void => this.#enter('sending')
        const round = { store: storeOf(owner), owner, isWanted, onSend, signal }
        const wait = await this.#deliverFirst(round)
        if (wait === 0 || !isWanted()) continue
        if (wait < Infinity) return this.#pauseFor(owner, wait)
        if (!this.#hasNewWork) return
      }
    } catch (error) {
      emit({ type: 'storage-error', error })
      const mayPass = (error as OutboxError).code !== 'UNREADABLE'
      if (owner && mayPass && !signal.aborted) this.#pauseFor(owner, storageWait)
      throw error
    } finally {
      this.#draining = undefined
      this.#enter(this.#pause ? 'waiting' : 'idle')
    }
  }

  #enter(state: OutboxState): void {
    const owner = this.#host.currentOwner()
    if (state === this.state && owner === this.#stateOwner) return
    this.state = state
    this.#stateOwner = owner
    this.#host.onState()
  }

  #pauseFor(owner: string, ms: number): void {
    const wake = (): void => void this.drain().catch(noop)
    const cancelTimer = this.#clock.setTimer(wake, ms)
    globalThis.addEventListener?.('online', wake)
    const end = (): void => {
      cancelTimer()
      globalThis.removeEventListener?.('online', wake)
    }
    this.#pause = { owner, end }
  }

  #endPause(): void {
    this.#pause?.end()
    this.#pause = undefined
  }
}
