import { createClient } from '@seawall/api-client'
import { createDevtools } from '@seawall/devtools/production'
import {
  createSession,
  recommended,
  withBreaker,
  withCache,
  withCsrf,
  withDeadlineHeader,
  withLogging,
  withMonitor,
  type RecommendedOptions,
  type Session,
  type Tokens,
} from '@seawall/interceptors'
import { followCall } from './call-events.ts'
import { dependencyOf as dependency } from './dependency.ts'
import { watchOutcomes } from './interceptors/call-outcomes.ts'
import { applyChosenTransport } from './interceptors/chosen-transport.ts'
import { watchServiceMode } from './interceptors/service-mode.ts'
import { localStore } from './local-store.ts'
import { monitor } from './monitor.ts'

const baseURL = '/api'

/** For the calls that begin, renew and end a session. A repeat does no harm, so they ride out a restart. */
export const sessionCall = { auth: false, idempotent: true } as const

export const session: Session = createSession({
  refresh: (_, { signal }) =>
    api.post<Tokens>('/auth/refresh', undefined, { ...sessionCall, signal }),
  revoke: () => api.post('/auth/sign-out', undefined, sessionCall),
})

/** The user's answers, in memory alone. */
export const cache = withCache({ scope: () => `sign-in ${session.getSignInId()}` })

/** A demo ships its inspector, in the Storm panel. */
export const devtools = createDevtools({ position: false })

/** Both clients have this one, so they know the same of the server's health. */
export const breaker = withBreaker({
  onEvent: ({ state }, url) => monitor.gauge(dependency({ url }), { breaker: state }),
})

const shared: RecommendedOptions = {
  breaker,
  devtools,
  onEvent: followCall,
  perCall: [
    applyChosenTransport,
    withMonitor(monitor, { dependency }),
    watchServiceMode,
    watchOutcomes,
  ],
  perAttempt: [...(import.meta.env.DEV ? [withLogging()] : []), withCsrf(), withDeadlineHeader()],
}

/** For everything that the shop does, on Seawall's defaults. */
export const api = createClient({
  baseURL,
  interceptors: recommended({ ...shared, auth: session, cache }),
})

/** For the products. They are nobody's, so they are saved for offline use and outlast a sign-out. */
export const catalogue = createClient({
  baseURL,
  interceptors: recommended({
    ...shared,
    cache: withCache({ scope: 'public', storage: localStore }),
  }),
})

/** For the Storm panel and operations: no token, no retry, and out of the inspector's reach. */
export const control = createClient({ baseURL })
