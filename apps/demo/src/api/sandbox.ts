import { createClient, wrapFetch, type ApiClient, type ClientOptions } from '@seawall/api-client'
import {
  headerNames,
  type Counters,
  type Dependency,
  type ReceivedRequest,
  type Settings,
  type SignedIn,
  type Step,
  type Storm,
} from '@seawall/demo-api/contract'
import { createSession, type Session, type SessionOptions } from '@seawall/interceptors'
import axios, { type AxiosInstance } from 'axios'

/**
 * A corner of the server with its own faults, limits, guests and request log. The rule pages try
 * things out in one, on throwaway clients, and so never touch the shop's client or the visitor's data.
 */
export interface Sandbox {
  name: string
  /** For a request that is made by other means. */
  headers: Record<string, string>
  /** A client without interceptors. */
  plain: ApiClient
  client: (options?: ClientOptions) => ApiClient
  /** The browser's own fetch, for what an app without Seawall would see. Takes a path below `/api`. */
  fetch: (path: string, init?: RequestInit) => Promise<Response>
  /** For a throwaway fetch. Give its calls the `headers`. */
  wrapFetch: typeof wrapFetch
  /** A throwaway axios instance, without interceptors. */
  axios: () => AxiosInstance
  /** Signs a guest in. Each slot, from 1 to 20, is another user. */
  guest: (slot?: number) => Promise<SignedIn>
  /** Sessions of one sandbox behave as the tabs of one browser. */
  session: (options?: Partial<SessionOptions>) => Session
  /** A session in which a guest has signed in. */
  signIn: (options?: Partial<SessionOptions>) => Promise<Session>
  /** Sets the next answers of a dependency. */
  script: (dependency: Dependency, ...steps: Step[]) => Promise<void>
  faults: (faults: Storm['faults']) => Promise<void>
  settings: (settings: Partial<Settings>) => Promise<void>
  /** What the server received, oldest first. */
  requests: (dependency?: Dependency) => Promise<ReceivedRequest[]>
  counters: () => Promise<Counters>
}

/** `signal` cancels every call that has no signal of its own. */
export function createSandbox(signal: AbortSignal): Sandbox {
  const name = crypto.randomUUID()
  const headers = { [headerNames.sandbox]: name }
  const defaults = { baseURL: '/api', headers, signal }
  const plain = createClient(defaults)

  const change = async (changes: object): Promise<void> => {
    await plain.patch('/storm', changes)
  }
  const guest: Sandbox['guest'] = (slot = 1) => plain.post<SignedIn>('/auth/guest', { slot })
  const session: Sandbox['session'] = (options) =>
    createSession({
      name,
      refresh: () => plain.post<SignedIn>('/auth/refresh'),
      revoke: () => plain.post('/auth/sign-out'),
      ...options,
    })

  return {
    name,
    headers,
    plain,
    client: plain.extend,
    fetch: (path, init) =>
      fetch(`/api${path}`, {
        signal,
        ...init,
        headers: { ...headers, ...Object.fromEntries(new Headers(init?.headers)) },
      }),
    wrapFetch,
    axios: () => axios.create(defaults),
    guest,
    session,
    async signIn(options) {
      const signedIn = session(options)
      signedIn.signIn(await guest())
      return signedIn
    },
    script: (dependency, ...steps) => change({ scripts: { [dependency]: steps } }),
    faults: (faults) => change({ faults }),
    settings: (settings) => change({ settings }),
    requests: (dependency) => plain.get('/storm/requests', { query: { dependency } }),
    counters: () => plain.get('/storm/counters'),
  }
}
