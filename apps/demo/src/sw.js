// Keeps the app's own files for offline use. It never touches /api, so no personal data is kept here.
// build/service-worker.ts puts `release` in front of this file.
/* global release */

const prefix = 'seawall-demo-'
const cacheName = prefix + release.version

async function install() {
  await (await caches.open(cacheName)).addAll(release.files)
}

// A new version waits until the tabs of the old one are closed, so those keep their files.
async function activate() {
  for (const name of await caches.keys())
    if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name)
  await self.clients.claim()
}

/** The server's page whenever there is one, so that a deploy is seen at once. */
async function page(request) {
  try {
    return await fetch(request)
  } catch {
    return (await caches.match('/', { cacheName, ignoreVary: true })) ?? Response.error()
  }
}

async function file(event) {
  const cache = await caches.open(cacheName)
  const kept = await cache.match(event.request, { ignoreVary: true })
  if (kept) return kept
  const response = await fetch(event.request)
  if (response.ok) event.waitUntil(cache.put(event.request, response.clone()))
  return response
}

self.addEventListener('install', (event) => event.waitUntil(install()))
self.addEventListener('activate', (event) => event.waitUntil(activate()))
self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url)
  if (event.request.method !== 'GET' || origin !== location.origin) return
  if (/^\/(api|basic)(\/|$)/.test(pathname)) return
  if (event.request.mode === 'navigate') event.respondWith(page(event.request))
  else if (/^\/(assets\/|pictures\/|icon\.svg$)/.test(pathname)) event.respondWith(file(event))
})
