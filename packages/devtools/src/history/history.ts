import type { CallEvent } from '@seawall/interceptors'
import { advance, type Call } from './call.ts'
import { traceToSwitches } from './trace-to-switches.ts'

/** The latest calls. It is plain data, so that recording a call triggers none of the app's effects. */
export class History {
  readonly #calls = new Map<string, Call>()
  readonly #limit: number

  constructor(limit: number) {
    if (!Number.isInteger(limit) || limit < 1) {
      throw new RangeError(`history must be an integer from 1, not ${limit}`)
    }
    this.#limit = limit
  }

  /** Newest first. */
  get calls(): Call[] {
    return [...this.#calls.values()].reverse()
  }

  get(id: string): Call | undefined {
    return this.#calls.get(id)
  }

  record(event: CallEvent): void {
    if (event.type === 'start') {
      this.#calls.set(event.call, { start: event, spans: [] })
      if (this.#calls.size > this.#limit) this.#calls.delete(this.#calls.keys().next().value!)
      return
    }
    const call = this.#calls.get(event.call)
    if (!call) return
    advance(call, event)
    traceToSwitches(call, event, this.#calls)
  }

  /** A command holds what a user has sent, so it goes with them. The calls stay, to show why they went. */
  forgetUser(): void {
    for (const call of this.#calls.values()) {
      call.curl = undefined
      call.isFromEarlierUser = true
    }
  }

  clear(): void {
    this.#calls.clear()
  }
}
