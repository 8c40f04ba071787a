export type HealthState = 'healthy' | 'recovering' | 'down' | 'offline'

/** What a record of health is about: `browser` is the user's own connection. */
export type HealthScope = 'browser' | 'origin' | 'dependency' | 'route'

export interface DestinationHealth {
  /** An origin, a dependency, or a route such as `GET https://example.com/users/{id}`. */
  destination: string
  scope: HealthScope
  state: HealthState
  /** How many calls are held for it now. */
  waiting: number
}
