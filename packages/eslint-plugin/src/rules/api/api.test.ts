import { component } from '../../../test/project.ts'
import { testRule } from '../../../test/test-rule.ts'

const client = 'src/api/client.ts'
const inClient = (code) => ({ code, path: client })

testRule('no-raw-request', {
  valid: [
    `import { fetch } from './cache'; fetch()`,
    `function load(fetch) { fetch() } store.fetch()`,
    `import axios, { isAxiosError } from 'axios'; axios.isAxiosError(e); isAxiosError(e)`,
    `import axios from './api/client'; axios.get('/')`,
    component('const { fetch } = useThing()', '<a @click="fetch()" />'),
    component('', '<List v-slot="{ fetch }"><a @click="fetch()" /></List>'),
    inClient(`import axios from 'axios'; axios.create().get('/'); fetch('/')`),
    ...['src/a.spec.ts', 'vite.config.ts', 'src/sw.ts', 'server/a.ts'].map((path) => ({
      code: 'fetch("/")',
      path,
    })),
    { code: 'fetch("/")', path: 'lib/http/a.ts', settings: { seawall: { api: './lib/http/' } } },
  ],
  invalid: {
    raw: [
      component(`await fetch('/')`),
      `globalThis.fetch('/')`,
      `const get = window.fetch; get('/')`,
      'new XMLHttpRequest()',
      `import http from 'axios'; http.post('/')`,
      `import axios from 'axios'; axios('/')`,
      `import axios from 'axios'; axios.create()`,
      { code: 'fetch("/")', path: 'src/api-docs/a.ts' },
    ],
    global: [inClient(`import axios from 'axios'; axios.get('/')`)],
  },
})

const create = `import { createClient, wrapFetch } from '@seawall/api-client'; import { auth } from './interceptors/auth';`
testRule('interceptor-registration', {
  valid: [
    inClient(`${create} createClient({ interceptors: [auth, auth()] })`),
    inClient(`${create} api.interceptors.response.use((response) => response, auth)`),
    `${create} createClient({ baseURL: '/' }); createClient({ interceptors: [] })`,
    `import { createClient } from 'graphql'; createClient({ interceptors: [a] }).extend({ interceptors: [a] })`,
    'app.use(a); request.use(a); server.request.use(a)',
    {
      code: 'api.interceptors.request.use(a)',
      path: 'src/http.ts',
      settings: { seawall: { client: 'src/http.ts' } },
    },
  ],
  invalid: {
    elsewhere: [
      component('api.interceptors.request.use(a)'),
      {
        code: 'api.interceptors.response.use(undefined, a)',
        path: 'src/api/interceptors/errors.ts',
      },
      `${create} createClient({ interceptors })`,
      `${create} wrapFetch([auth])`,
      `import { api } from '@/api/client'; api.extend({ interceptors: [a] })`,
    ],
    inline: [
      'api.interceptors.request.use((config) => { config.a = 1; return config })',
      `${create} function stamp(request, next) {} createClient({ interceptors: [auth, ...(a ? [stamp] : [])] })`,
      `${create} import { recommended } from '@seawall/interceptors'; createClient({ interceptors: recommended({ perCall: [(r, next) => next(r)] }) })`,
    ].map(inClient),
  },
})

const type = `import type { Interceptor as I } from '@seawall/api-client';`
testRule('one-interceptor-per-file', {
  path: 'src/api/interceptors/stamp.ts',
  valid: [
    `${type} export const header = 'x'; export const clean = (text) => text; export const stamp: I = (r, next) => next(r)`,
    `import type { AxiosResponse } from 'axios'; export const a = (config) => config; export const b = (r: AxiosResponse) => r`,
    {
      code: `import type { Interceptor } from 'grpc'; export const a: Interceptor = (r, next) => next(r)`,
      path: 'src/a.ts',
    },
  ],
  invalid: {
    another: [
      `${type} export const a: I = x; export function b(): I { return x }`,
      'export const a = (r, next) => next(r); const b = () => (r, next) => next(r); export { b }',
      'export function a(config) { return config } export function b(config) { return config }',
    ],
    misplaced: [
      { code: `${type} export const a = ((r, next) => next(r)) satisfies I`, path: 'src/a.ts' },
    ],
  },
})

const log = `import { withLogging } from '@seawall/interceptors'; import { logRequest as log } from '@seawall/interceptors/axios';`
testRule('dev-only-logger', {
  path: client,
  files: {
    'src/api/interceptors/logger.ts':
      'export function logRequest() {} export function logErrors() {} export function trace() {}',
  },
  valid: [
    `${log} if (import.meta.env.DEV) use(log)`,
    `${log} use(import.meta.env.DEV && verbose ? [withLogging()] : [])`,
    `${log} const isDev = import.meta.env.DEV; isDev && use(log)`,
    `${log} if (import.meta.env.PROD) {} else use(log)`,
    `${log} if (process.env.NODE_ENV !== 'production') use(log)`,
    `${log} function add() { if (!import.meta.env.DEV) return; use(log) }`,
    `${log} const add = () => use(log); if (import.meta.env.DEV) add()`,
    `${log} use(withLogging({ onEvent }), withLogging(options), withLogging({ ...options }))`,
    `import { logRequest } from 'morgan'; import { logErrors } from './interceptors/logger'; use(logRequest, logErrors)`,
  ],
  invalid: {
    unguarded: [
      `${log} use(log)`,
      `${log} use([withLogging({ print })])`,
      `${log} if (!import.meta.env.DEV) use(log)`,
      `${log} if (import.meta.env.DEV || debug) use(log)`,
      `${log} if (import.meta.env.DEV) {} else use(log)`,
      `${log} if (settings.env.DEV) use(log)`,
      `${log} const add = () => use(log); if (import.meta.env.DEV) add(); add()`,
      `import { logRequest } from './interceptors/logger'; use(logRequest)`,
      {
        code: `import { trace } from './interceptors/logger'; use(trace)`,
        options: [{ names: ['trace'] }],
      },
    ],
  },
})
