import { Axios, type AxiosRequestConfig, type AxiosResponse } from 'axios'
import { pageUrl } from '../environment.ts'
import { xhrUrl } from '../transports/xhr.ts'

type Fetch = typeof fetch

/** Keyed by the Request of one attempt, so nothing passes between calls. */
const redirectedTo = new WeakMap<object, string>()

/** One for each fetch, because axios keeps an adapter for every function that it is given. */
const notingFetches = new WeakMap<object, Fetch>()

const globalFetch: Fetch = (input, init) => fetch(input, init)

function noting(send: Fetch): Fetch {
  const noted: Fetch =
    notingFetches.get(send) ??
    (async (input, init) => {
      const response = await send(input, init)
      if (input instanceof Request && response.redirected) redirectedTo.set(input, response.url)
      // Chromium gives a 204 a body, and axios throws when it copies that into a new Response.
      return response.status === 204 && response.body ? new Response(null, response) : response
    })
  notingFetches.set(send, noted)
  return noted
}

/** axios's fetch adapter hides the final URL, so it is given a fetch that notes it. */
export function envNotingUrl({ env }: AxiosRequestConfig): AxiosRequestConfig['env'] {
  return { ...env, fetch: noting(env?.fetch ?? globalFetch) }
}

/** The URL with its `params`. An instance's own `getUri` would bring back defaults that were removed. */
export const uriOf = (config: AxiosRequestConfig): string => new Axios({}).getUri(config)

/** Where the browser's own redirects led, else `asked`. */
export function finalUrl(
  response: AxiosResponse,
  config: AxiosRequestConfig,
  asked: string,
): string {
  const native = response.request as XMLHttpRequest | undefined
  if (!native?.responseURL) return (native && redirectedTo.get(native)) ?? asked
  // The instance may have added `params`.
  return xhrUrl(native, asked, new URL(uriOf(config), pageUrl() ?? asked).href)
}
