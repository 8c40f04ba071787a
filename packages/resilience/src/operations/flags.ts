import { systemClock, type ClockOption } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { hash } from '../keys/hash.ts'
import { createListeners } from '../events/listeners.ts'
import { check, checkPositive } from '../options.ts'
import type { Task } from '../policies/policy.ts'
import { noop } from '../time/signal.ts'
import { timeout as timeoutPolicy } from '../policies/timeout.ts'
import { singleFlight } from '../work/single-flight.ts'

/** On, off, or on for `rollout` percent of subjects. `enabled: false` wins over a rollout. */
export type FlagRule = boolean | { enabled?: boolean; rollout?: number }

export type FlagEvent =
  | { type: 'change'; name: string; rule: FlagRule }
  | { type: 'load-error' | 'storage-error'; error: unknown }

export interface FlagsOptions<Name extends string> extends ClockOption {
  /** Every flag, with the rule that holds until a source has said otherwise. */
  defaults: Record<Name, FlagRule>
  /** Fetches an object of rules. A flag that it leaves out returns to its default. */
  load?: Task<unknown>
  /** Names the user for rollouts. Without one, a partial rollout is off. */
  subject?: () => string | undefined
  /** Loads again this many ms after each `refresh`, until `close`. Default: never. */
  refreshEvery?: number
  /** For one load, in ms. Default: 5000. */
  timeout?: number
  /** Keeps the last known rules over a reload, such as `localStorage`. Default: none. */
  storage?: { getItem(key: string): string | null; setItem(key: string, value: string): void }
  /** Default: `'seawall:flags'`. */
  storageKey?: string
  onEvent?: (event: FlagEvent) => void
}

export interface Flags<Name extends string = string> {
  /** An unknown flag is off. */
  isEnabled(name: Name, subject?: string): boolean
  readonly rules: Readonly<Record<Name, FlagRule>>
  /** Never rejects. Resolves with false when the source failed and the last known rules stand. */
  refresh(): Promise<boolean>
  /** Takes precedence over the source, until it is called with `undefined`. */
  override(name: Name, rule: FlagRule | undefined): void
  /** Hears when a rule changes. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void
  close(): void
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isRule(rule: unknown): rule is FlagRule {
  if (!isRecord(rule)) return typeof rule === 'boolean'
  const { enabled = true, rollout = 100 } = rule
  const isShare = typeof rollout === 'number' && rollout >= 0 && rollout <= 100
  return typeof enabled === 'boolean' && isShare && ('enabled' in rule || 'rollout' in rule)
}

function checkRules(rules: Record<string, unknown>): void {
  check(rules, 'a boolean or { enabled, rollout: 0 to 100 }', isRule)
}

/** Kill switches and stable percentage rollouts that keep working when their source does not. */
export function createFlags<Name extends string>(options: FlagsOptions<Name>): Flags<Name> {
  const { defaults, load, refreshEvery, timeout = 5000, clock = systemClock } = options
  const { storage, storageKey = 'seawall:flags' } = options
  checkRules(defaults)
  checkPositive({ timeout, refreshEvery: refreshEvery ?? 1 })
  const emit = contain(options.onEvent)
  const { subscribe, notify } = createListeners()
  const inTime = timeoutPolicy(timeout, { clock })
  const flights = singleFlight()
  const closing = new AbortController()
  const names = Object.keys(defaults) as Name[]
  const overrides = new Map<Name, FlagRule | undefined>()
  const known = { ...defaults }
  let rules = { ...defaults }
  let cancelTimer = noop

  function publish(): void {
    const before = rules
    const entries = names.map((name) => [name, overrides.get(name) ?? known[name]])
    rules = Object.fromEntries(entries) as typeof rules
    const changed = names.filter(
      (name) => JSON.stringify(rules[name]) !== JSON.stringify(before[name]),
    )
    for (const name of changed) emit?.({ type: 'change', name, rule: rules[name] })
    if (changed.length) notify()
  }

  /** One bad rule keeps its last value, and does not hold back a kill switch beside it. */
  function adopt(loaded: unknown): void {
    if (!isRecord(loaded)) throw new TypeError('The flags must be an object of rules')
    for (const name of names) {
      const rule = Object.hasOwn(loaded, name) ? loaded[name] : defaults[name]
      if (isRule(rule)) known[name] = rule
      else emit?.({ type: 'load-error', error: new TypeError(`The rule for ${name} is invalid`) })
    }
    publish()
  }

  function withStorage(use: () => void): void {
    try {
      use()
    } catch (error) {
      emit?.({ type: 'storage-error', error })
    }
  }

  async function reload(): Promise<boolean> {
    const { signal } = closing
    cancelTimer()
    try {
      if (load) adopt(await inTime.run(load, { signal }))
      withStorage(() => storage?.setItem(storageKey, JSON.stringify(known)))
      return true
    } catch (error) {
      if (!signal.aborted) emit?.({ type: 'load-error', error })
      return false
    } finally {
      if (refreshEvery && !signal.aborted)
        cancelTimer = clock.setTimer(() => void refresh(), refreshEvery)
    }
  }

  const refresh = (): Promise<boolean> => flights.run('', reload)
  withStorage(() => adopt(JSON.parse(storage?.getItem(storageKey) ?? '{}')))

  return {
    isEnabled(name, subject = options.subject?.()) {
      const rule: FlagRule = Object.hasOwn(rules, name) && rules[name]
      if (typeof rule === 'boolean') return rule
      const { enabled = true, rollout = 100 } = rule
      if (!enabled || rollout === 100) return enabled
      return subject !== undefined && (hash(`${name}:${subject}`) / 2 ** 32) * 100 < rollout
    },
    get rules() {
      return rules
    },
    refresh,
    override(name, rule) {
      if (rule !== undefined) checkRules({ [name]: rule })
      overrides.set(name, rule)
      publish()
    },
    subscribe,
    close() {
      closing.abort()
      cancelTimer()
    },
  }
}
