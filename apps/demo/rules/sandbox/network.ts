import { headerNames } from '@seawall/demo-api/contract'
import { override, type Frame } from './frame.ts'

/** A request on its way out of a frame. */
export interface Outgoing {
  method: string
  url: URL
  headers: Headers
}

export interface Route {
  sandbox: string
  /** Sees each request, and may change it, as a proxy could. */
  proxy?: (request: Outgoing) => void
  /** Holds one member for each request that is under way. */
  underWay: Set<unknown>
}

const isStream = (type: string | null): boolean => !!type?.includes('event-stream')

function outgoing(
  frame: Frame,
  route: Route,
  method: string,
  url: string,
  given: HeadersInit,
): Outgoing {
  const request = {
    method: method.toUpperCase(),
    url: new URL(url, frame.location.href),
    headers: new Headers(given),
  }
  request.headers.set(headerNames.sandbox, route.sandbox)
  route.proxy?.(request)
  return request
}

function routeFetch(frame: Frame, route: Route): void {
  const send = frame.fetch.bind(frame)

  function routed(input: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
    const own = input instanceof frame.Request ? input : undefined
    const method = init.method ?? own?.method ?? 'GET'
    const address = own?.url ?? (input as string | URL).toString()
    const { url, headers } = outgoing(
      frame,
      route,
      method,
      address,
      init.headers ?? own?.headers ?? {},
    )
    const answer = send(own ?? url, { ...init, headers })

    route.underWay.add(answer)
    // The copy of a body may never end when its request is aborted.
    const signal = init.signal ?? own?.signal
    signal?.addEventListener('abort', () => route.underWay.delete(answer))
    void answer
      .then((response) =>
        isStream(response.headers.get('content-type')) ? undefined : response.clone().blob(),
      )
      .catch(() => undefined)
      .finally(() => route.underWay.delete(answer))
    return answer
  }

  override(frame, { fetch: routed })
}

function routeXhr(frame: Frame, route: Route): void {
  class RoutedRequest extends frame.XMLHttpRequest {
    #method = 'GET'
    #url = ''
    #headers = new Headers()

    override open(method: string, url: string | URL): void {
      this.#method = method
      this.#url = url.toString()
      super.open(method, url)
    }

    override setRequestHeader(name: string, value: string): void {
      this.#headers.append(name, value)
    }

    override send(body?: XMLHttpRequestBodyInit | null): void {
      const { method, url, headers } = outgoing(
        frame,
        route,
        this.#method,
        this.#url,
        this.#headers,
      )
      super.open(method, url)
      for (const [name, value] of headers) super.setRequestHeader(name, value)
      if (!isStream(headers.get('accept'))) route.underWay.add(this)
      this.addEventListener('loadend', () => route.underWay.delete(this))
      super.send(body)
    }
  }

  override(frame, { XMLHttpRequest: RoutedRequest })
}

/** A script that is taken out of the page, as `loadScript` does to stop one, fires no event. */
function followScript(frame: Frame, script: HTMLScriptElement, { underWay }: Route): void {
  const removal = new MutationObserver(() => {
    if (!script.isConnected) end()
  })
  function end(): void {
    underWay.delete(script)
    removal.disconnect()
  }

  underWay.add(script)
  removal.observe(frame.document, { childList: true, subtree: true })
  for (const type of ['load', 'error']) script.addEventListener(type, end)
}

/** A script element can send no header, so its address names the sandbox. */
function routeScripts(frame: Frame, route: Route): void {
  const { prototype } = frame.HTMLScriptElement
  Object.defineProperty(prototype, 'src', {
    ...Object.getOwnPropertyDescriptor(prototype, 'src'),
    set(this: HTMLScriptElement, address: string) {
      const { url } = outgoing(frame, route, 'GET', address, {})
      if (url.pathname.startsWith('/api/')) url.searchParams.set('sandbox', route.sandbox)
      this.setAttribute('src', url.href)
      followScript(frame, this, route)
    },
  })
}

/** Sends all that a frame sends to the sandbox's corner of the server. */
export function routeRequests(frame: Frame, route: Route): void {
  routeFetch(frame, route)
  routeXhr(frame, route)
  routeScripts(frame, route)
  override(frame.navigator, {
    sendBeacon(url: string, body: BodyInit) {
      frame.fetch(url, { method: 'POST', body, keepalive: true }).catch(() => undefined)
      return true
    },
  })
}
