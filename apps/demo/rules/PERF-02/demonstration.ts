import type { Findings, Trial } from './offline.worker.ts'
import { containing, demonstrate, failureOf, matching } from '../runner/index.ts'

export default demonstrate({
  summary:
    'The run reads the cache headers of this page and of its script. Then it starts the shop’s real `sw.js` in a worker of its own, installs it over an older version and cuts its network. It needs the built app.',
  unprotected: 'The service worker is never installed.',
  shows: [
    'apps/demo/src/shell/background.ts#startBackgroundWork',
    'apps/demo/src/sw.js',
    'apps/demo-api/src/site/static.ts#staticSite',
  ],

  async run({ sandbox, isProtected, openShop, onEnd, check }) {
    const site = sandbox.client({ baseURL: '/' })
    const read = { method: 'GET', responseType: 'text' } as const
    const page = await site.request({ ...read, url: '/' })
    const [script = ''] = /\/assets\/[\w.-]+\.js/.exec(String(page.data)) ?? []
    const asset = await site.request({ ...read, url: script })
    check('The script’s name', script, matching(/-[\w-]{8}\.js$/, 'ends in a fingerprint'))
    check(
      'Its Cache-Control',
      asset.headers.get('cache-control'),
      containing('max-age=31536000, immutable'),
    )
    check('The page’s Cache-Control', page.headers.get('cache-control'), 'no-cache')
    const repeat = site.request({
      ...read,
      url: '/',
      headers: { 'if-none-match': page.headers.get('etag') },
    })
    check('The page, asked for again', ((await failureOf(repeat)) ?? (await repeat)).status, 304)

    const trial: Trial = { prefix: `${sandbox.name}:`, isInstalled: isProtected }
    const worker = new Worker(new URL('./offline.worker.ts', import.meta.url))
    onEnd(async () => {
      worker.terminate()
      for (const name of await caches.keys())
        if (name.startsWith(trial.prefix)) await caches.delete(name)
    })
    const found = await new Promise<Findings>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Findings | string>) =>
        typeof data === 'string' ? reject(new Error(data)) : resolve(data)
      worker.postMessage(trial)
    })

    check('Caches after the update', found.caches, [
      matching(/^seawall-demo-[\da-f]{12}$/, 'one, named by its version'),
    ])
    check('Offline: the page at /cart', found.page, 200)
    check('Offline: its scripts and styles', [...new Set(found.files)], [200])
    check('It answers for the API, where personal data is', found.answersApi, false)

    const shop = await openShop('/privacy')
    check('What the shop registers when it starts', shop.traces.serviceWorkers, ['/sw.js'])
  },
})
