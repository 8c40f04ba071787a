import type { Sandbox } from '@/api/sandbox.ts'
import { Profile } from './profile.ts'
import { Shop, type ShopOptions } from './shop.ts'

export type OpenShop = (path: string, options?: ShopOptions) => Promise<Shop>

/** Opens shops in `host`. They stay usable until the signal aborts, and then leave nothing behind. */
export function shopOpener(host: HTMLElement, ownSandbox: Sandbox, signal: AbortSignal): OpenShop {
  const profiles = new Map<Sandbox, Profile>()
  const shops = new Map<Shop, HTMLElement>()

  signal.addEventListener('abort', () => {
    // The frames go first, because their open connections would hold up the deletion of a database.
    for (const [shop, figure] of shops) {
      shop.close()
      figure.remove()
    }
    for (const profile of profiles.values()) profile.erase()
  })

  function profileOf(sandbox: Sandbox): Profile {
    const known = profiles.get(sandbox)
    if (known) return known
    const profile = new Profile(sandbox)
    profiles.set(sandbox, profile)
    return profile
  }

  return async (path, options = {}) => {
    const { sandbox = ownSandbox, title, account } = options
    const pages = sandbox.client({ baseURL: '/', headers: { accept: 'text/html' } })
    const html = await pages.get<string>('/', { responseType: 'text' })
    signal.throwIfAborted()

    const figure = host.appendChild(document.createElement('figure'))
    figure.appendChild(document.createElement('figcaption')).textContent =
      title ?? 'The shop, in a sandbox of its own'
    const shop = new Shop({ ...options, figure, html, signal, profile: profileOf(sandbox) })
    shops.set(shop, figure)

    await shop.load(account ? `/sign-in?next=${encodeURIComponent(path)}` : path)
    if (account) await shop.press(`Use this account: ${account}`)
    return shop
  }
}
