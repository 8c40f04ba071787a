import type { Component } from 'vue'
import type { Sandbox } from '@/api/sandbox.ts'
import type { OpenShop } from '../sandbox/open-shop.ts'
import type { Plot } from './report.ts'
import type { Stage, StageOptions } from './stage.ts'

/** What a demonstration works with. */
export interface Run {
  /** False when the visitor has removed the protection. It changes the set-up, and never a check. */
  isProtected: boolean
  sandbox: Sandbox
  /** A further sandbox, for a part that needs fresh counters or limits. */
  newSandbox: (title: string) => Sandbox
  /** Aborts when the run fails, is repeated or its page is left. */
  signal: AbortSignal

  /** `expected` is plain data, and may be or hold an expectation such as `atLeast(3)`. */
  check: (label: string, observed: unknown, expected: unknown) => void
  /** Plays a scenario without the rule and with it, and shows both. Returns the second result. */
  contrast: <Result extends object>(
    title: string,
    scenario: (sandbox: Sandbox, hasRule: boolean) => Promise<Result>,
  ) => Promise<Result>
  /** The keys of the first row are the headings. */
  table: (title: string, rows: readonly object[]) => void
  /** Preformatted. What is not a string is shown as JSON. */
  text: (title: string, content: unknown) => void
  plot: (plot: Plot) => void

  /** Starts the real shop in a frame, at a path. It stays on the page after the run. */
  openShop: OpenShop
  /** Shows a live component. It stays on the page after the run. */
  mount: (component: Component, props?: object, options?: StageOptions) => Promise<Stage>
  sleep: (ms: number) => Promise<void>
  /** Polls for a truthy value. After `patience` ms (5000) it gives the last one, for a check to judge. */
  until: <Value>(read: () => Value | Promise<Value>, patience?: number) => Promise<Value>
  /** Called once, when the run ends in any way. */
  onEnd: (cleanUp: () => unknown) => void
}

export interface Demonstration {
  /** What the run does, in a sentence or two. */
  summary: string
  /** What happens instead when the protection is removed. Having it gives the page its switch. */
  unprotected?: string
  /** Code to show, as `path` or `path#name` from the repository's root. The build reads this list. */
  shows?: string[]
  run: (run: Run) => void | Promise<void>
}

export const demonstrate = (demonstration: Demonstration): Demonstration => demonstration
