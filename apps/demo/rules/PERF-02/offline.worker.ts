// Plays the browser for the shop's real service worker: it sends the events, keeps its caches
// apart from the visitor's, and then takes the network away.
declare function importScripts(url: string): void

export interface Trial {
  /** Goes in front of each cache's name. */
  prefix: string
  isInstalled: boolean
}

export interface Findings {
  caches: string[]
  page: number
  /** The status of each script and style that the page names. */
  files: number[]
  answersApi: boolean
}

const real = caches
let prefix = ''
const apart = {
  open: (name: string) => real.open(prefix + name),
  delete: (name: string) => real.delete(prefix + name),
  match: (url: string, options: MultiCacheQueryOptions) =>
    real.match(url, { ...options, cacheName: prefix + options.cacheName }),
  keys: async () =>
    (await real.keys())
      .filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length)),
}

/** Resolves with the worker's response, if it gives one. */
async function send(type: string, request?: object): Promise<Response | undefined> {
  const work: Promise<Response>[] = []
  const keep = (promise: Promise<Response>): number => work.push(promise)
  dispatchEvent(Object.assign(new Event(type), { request, waitUntil: keep, respondWith: keep }))
  return work[0]?.catch(() => Response.error())
}

async function tryOffline({ isInstalled }: Trial): Promise<Findings> {
  Object.defineProperties(self, {
    caches: { value: apart },
    clients: { value: { claim: () => undefined } },
  })
  await apart.open('seawall-demo-previous')
  importScripts('/sw.js')
  if (isInstalled) for (const type of ['install', 'activate']) await send(type)

  Object.assign(self, { fetch: () => Promise.reject(new TypeError('The network is down.')) })
  const page = await send('fetch', {
    url: `${location.origin}/cart`,
    method: 'GET',
    mode: 'navigate',
  })
  const urls = (await page?.text())?.match(/\/assets\/[\w.-]+/g) ?? []
  const files = await Promise.all(urls.map((url) => send('fetch', new Request(url))))
  return {
    caches: await apart.keys(),
    page: page?.status ?? 0,
    files: files.map((file) => file?.status ?? 0),
    answersApi: !!(await send('fetch', new Request('/api/users/me'))),
  }
}

addEventListener('message', ({ data }: MessageEvent<Trial>) => {
  prefix = data.prefix
  tryOffline(data).then(
    (findings) => postMessage(findings),
    (error) => postMessage(String(error)),
  )
})
