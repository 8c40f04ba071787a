import { createClient, fetchTransport, type Transport } from '@seawall/api-client'
import { axiosTransport } from '@seawall/api-client/axios'
import {
  createSession,
  recommended,
  withBreaker,
  withCache,
  withCsrf,
  withDeadlineHeader,
  withLogging,
  withMonitor,
  type Session,
  type Tokens,
} from '@seawall/interceptors'
import { watch } from 'vue'
import { markRefresh } from './call-log.ts'
import { readOnlyCause, transportName } from './connection.ts'
import { dependencyOf as dependency } from './dependency.ts'
import { watchServiceMode } from './interceptors/service-mode.ts'
import { traceAttempt } from './interceptors/trace-attempt.ts'
import { traceCall } from './interceptors/trace-call.ts'
import { unplug } from './interceptors/unplug.ts'
import { untrack } from './interceptors/untrack.ts'
import { monitor } from './monitor.ts'

const baseURL = '/api'
const transports = { axios: axiosTransport(), fetch: fetchTransport() }
const transport: Transport = (request) => transports[transportName.value](request)

export const session: Session = createSession({
  refresh(_, { signal }) {
    markRefresh()
    return api.post<Tokens>('/auth/refresh', undefined, { auth: false, signal })
  },
  revoke: () => api.post('/auth/sign-out', undefined, { auth: false }),
})

const breaker = withBreaker({
  dependency,
  failures: 5,
  openFor: 6000,
  onEvent(_, name) {
    monitor.gauge(name, { breaker: breaker.circuits.get(name)?.state })
  },
})

/** Failures that were the connection's say nothing of a dependency once it is back. */
watch(readOnlyCause, (_, before) => before === 'offline' && closeBreakers())

export function closeBreakers(): void {
  for (const circuit of breaker.circuits.values()) circuit.reset()
}

/** For everything that the shop does. A call retries once, and then the page offers a button. */
export const api = createClient({
  baseURL,
  transport,
  interceptors: recommended({
    auth: session,
    cache: withCache({ scope: () => `sign-in ${session.getSignInId()}` }),
    breaker,
    retry: { attempts: 2, base: 800, jitter: 'equal', maxElapsed: 12_000, dependency },
    perCall: [untrack, traceCall, withMonitor(monitor, { dependency }), watchServiceMode],
    perAttempt: [
      traceAttempt,
      ...(import.meta.env.DEV ? [withLogging()] : []),
      withCsrf(),
      withDeadlineHeader(),
      unplug,
    ],
  }),
})

/** For the Storm panel, operations and telemetry: no token, no retry, and out of the call log. */
export const control = createClient({ baseURL })
