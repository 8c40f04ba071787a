import type { Inspector } from '@seawall/interceptors'
import type { History } from './history/history.ts'
import type { Users } from './history/users.ts'
import type { Switches } from './types.ts'

/** One list of `recommended`. */
export type Client = Parameters<NonNullable<Inspector['inspect']>>[0]

/** What narrows the list of calls. It is reactive, and outlasts the list's own component. */
export interface Filter {
  text: string
  kind: string
}

/** All that the inspector shows. */
export interface Model {
  readonly history: History
  readonly users: Users
  readonly filter: Filter
  readonly switches: Switches
  readonly clients: Client[]
  /** Those of the open inspectors, called after each event. */
  readonly listeners: Set<() => void>
}
