import { keyOf, objectOf, type Node } from './nodes.ts'
import type { Script } from './script.ts'

const verbs = ['get', 'head', 'options', 'delete', 'post', 'put', 'patch']
/** The methods of a client that send a request. */
const senders = [...verbs, 'request', 'postForm', 'putForm', 'patchForm', 'del', 'raw', 'native']
/** The methods that make another client. */
const makers = ['create', 'extend']
const ofetchExports = ['ofetch', '$fetch', 'createFetch', 'fetch']
const nuxtPackages = ['#imports', '#app', 'nuxt/app']
const nuxtClients = ['$fetch', 'useFetch', 'useLazyFetch', 'useRequestFetch']
const jQuerySenders = ['ajax', 'get', 'post', 'getJSON']

/** For each package, the exports that are a client or make one. */
const clientExports = new Map([
  ['@seawall/api-client', ['createClient']],
  ['axios', ['default', 'Axios']],
  ['xior', ['default']],
  ['mande', ['mande']],
  ['up-fetch', ['up']],
  ['graphql-request', ['default', 'request', 'GraphQLClient']],
  ['@microsoft/fetch-event-source', ['fetchEventSource']],
  ['redaxios', ['default']],
  ['ky', ['default']],
  ['ky-universal', ['default']],
  ['wretch', ['default']],
  ['superagent', ['default', ...verbs]],
  ['got', ['default', 'got']],
  ['ofetch', ofetchExports],
  ['ofetch/node', ofetchExports],
  ['ohmyfetch', ['$fetch', 'createFetch']],
  ['openapi-fetch', ['default']],
  ['alova', ['createAlova']],
  ['cross-fetch', ['default', 'fetch']],
  ['node-fetch', ['default']],
  ['unfetch', ['default']],
  ['isomorphic-fetch', ['default']],
  ['whatwg-fetch', ['fetch']],
  ['undici', ['fetch', 'request']],
  ['jquery', jQuerySenders],
  ['@vueuse/core', ['useFetch', 'createFetch']],
  ['@vueuse/integrations', ['useAxios']],
  ['@vueuse/integrations/useAxios', ['useAxios']],
  ...nuxtPackages.map((name): [string, string[]] => [name, nuxtClients]),
])
/** Globals, and what frameworks import automatically. */
const globalClients = [
  'fetch',
  'XMLHttpRequest',
  'EventSource',
  'axios',
  'ky',
  'ofetch',
  'useAxios',
  ...nuxtClients,
]

export interface ClientCall {
  /** As a developer would name it: `axios`, `$fetch`. */
  name: string
  /** Whether the call sends a request. Otherwise it makes a client. */
  sends: boolean
}

function clientName(script: Script, node: Node): string | undefined {
  const global = script.globalName(node)
  if (global) return globalClients.includes(global) ? global : undefined
  const origin = script.originOf(node)
  if (origin?.kind !== 'package') return undefined
  if (!clientExports.get(origin.module)?.includes(origin.name)) return undefined
  return origin.name === 'default' ? origin.module : origin.name
}

function isJQuery(script: Script, node: Node): boolean {
  const origin = script.originOf(node)
  return origin?.module === 'jquery' || ['$', 'jQuery'].includes(script.globalName(node) ?? '')
}

/** `navigator.sendBeacon` and `useNuxtApp().$fetch`, whose owners are no clients. */
function isSendingMember(script: Script, owner: Node, method: string): boolean {
  if (method === 'sendBeacon') return script.globalName(owner) === 'navigator'
  return method === '$fetch' && script.isCallOf(owner, nuxtPackages, ['useNuxtApp'])
}

/** The HTTP client that a call or a `new` uses, if any. */
export function clientCalledBy(script: Script, wrapped: Node): ClientCall | undefined {
  const callee = script.valueOf(wrapped)
  const direct = clientName(script, callee)
  if (direct) return { name: direct, sends: true }

  const object = objectOf(callee)
  if (!object) return undefined
  const method = keyOf(callee) ?? ''
  const owner = script.valueOf(object)
  if (isSendingMember(script, owner, method)) return { name: method, sends: true }
  if (jQuerySenders.includes(method) && isJQuery(script, object)) {
    return { name: `jQuery.${method}`, sends: true }
  }
  // With `import * as axios`, the methods are exports of the package.
  const name = script.originOf(callee)?.module === 'axios' ? 'axios' : clientName(script, owner)
  const sends = senders.includes(method)
  return name && (sends || makers.includes(method)) ? { name, sends } : undefined
}
