import { inject } from 'vitest'

declare module 'vitest' {
  interface ProvidedContext {
    scriptServer: string
  }
}

/** One answer of the scripted server. */
export interface Reply {
  /** @default 200 */
  status?: number
  /** `{url}` in a value stands for the script's own URL. */
  headers?: Record<string, string>
  json?: unknown
  text?: string
  bytes?: number[]
  /** Sends the body this many times, without a Content-Length. */
  repeat?: number
  /** Holds the answer for this many milliseconds. */
  delay?: number
  /** Holds the answer until `release` is called with this name. */
  gate?: string
  /**
   * `hang` never answers and `drop` closes the socket at once. `stall` and `cut` send the headers
   * and half of the body, then go silent or close the socket.
   */
  fault?: 'hang' | 'drop' | 'stall' | 'cut'
  /** Sent instead of this reply unless the request carries these headers. */
  unless?: { headers: Record<string, string>; reply: Reply }
}

export interface Received {
  method: string
  /** Path and query below the script's URL, as sent. */
  url: string
  headers: Record<string, string>
  body: string
  /** Arrival, in milliseconds on the server's clock. */
  at: number
}

export interface Script {
  url: string
  received: () => Promise<Received[]>
  release: (gate: string) => Promise<void>
}

/**
 * Makes an endpoint on a real loopback server, from Node or from Chromium. Each path gets the
 * replies in turn and then repeats the last. A record gives paths their own lists, with `*` for
 * the rest.
 */
export async function script(
  replies: Reply | Reply[] | { paths: Record<string, Reply[]> },
): Promise<Script> {
  const origin = inject('scriptServer')
  const id = crypto.randomUUID()
  const paths = 'paths' in replies ? replies.paths : { '*': [replies].flat() }
  const control = (action: string, body?: string): Promise<Response> =>
    fetch(`${origin}/control/${id}/${action}`, { method: 'POST', body })
  await control('create', JSON.stringify(paths))
  return {
    url: `${origin}/s/${id}`,
    received: async () => (await (await control('received')).json()) as Received[],
    release: async (gate) => void (await control('release', gate)),
  }
}
