import type { Sandbox } from '@/api/sandbox.ts'
import { Profile } from './profile.ts'
import { Shop, type ShopOptions } from './shop.ts'

export type OpenShop = (path: string, options?: ShopOptions) => Promise<Shop>

/** Opens shops in `host`. They stay usable until the signal aborts, and then leave nothing behind. */
export function shopOpener(host: HTMLElement, ownSandbox: Sandbox, signal: AbortSignal): OpenShop {
  const profiles = new Map<Sandbox, Profile>()

  function profileOf(sandbox: Sandbox): Profile {
    const known = profiles.get(sandbox)
    if (known) return known
    const profile = new Profile(sandbox)
    profiles.set(sandbox, profile)
    const erase = (): void => void profile.erase()
    signal.addEventListener('abort', erase)
    addEventListener('pagehide', erase, { signal })
    return profile
  }

  return async (path, options = {}) => {
    const { sandbox = ownSandbox, title, account } = options
    const site = sandbox.client({ baseURL: '/', headers: { accept: 'text/html' } })
    const html = await site.get<string>('/', { responseType: 'text' })

    const figure = host.appendChild(document.createElement('figure'))
    figure.appendChild(document.createElement('figcaption')).textContent =
      title ?? 'The shop, in a sandbox of its own'
    const shop = new Shop({ ...options, figure, html, signal, profile: profileOf(sandbox) })
    signal.addEventListener('abort', () => {
      shop.close()
      figure.remove()
    })

    await shop.load(account ? `/sign-in?next=${encodeURIComponent(path)}` : path)
    if (account) await shop.press(`Use this account: ${account}`)
    return shop
  }
}
