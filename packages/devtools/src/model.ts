import type { Inspector } from '@seawall/interceptors'
import type { History } from './history/history.ts'
import type { Switches } from './types.ts'

/** One list of `recommended`. */
export type Client = Parameters<NonNullable<Inspector['inspect']>>[0]

/** All that the inspector shows. */
export interface Model {
  readonly history: History
  readonly switches: Switches
  readonly clients: Client[]
  /** Those of the open inspectors, called after each event. */
  readonly listeners: Set<() => void>
}
