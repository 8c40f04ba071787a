import type { Interceptor } from '@seawall/api-client'
import type { TokenSource } from '../auth/token-source.ts'
import type { CallEvent } from './events.ts'

/** What `recommended({ devtools })` takes. `createDevtools` of `@seawall/devtools` makes one. */
export interface Inspector {
  onEvent?: (event: CallEvent) => void
  /** Makes a step that runs around each request of the call with this id, as it is sent. */
  aroundAttempt?: (call: string) => Interceptor
  /** Is told once of each list that it is part of. */
  inspect?: (parts: {
    interceptors: readonly Interceptor[]
    auth?: TokenSource
    cache?: Interceptor
  }) => void
}
