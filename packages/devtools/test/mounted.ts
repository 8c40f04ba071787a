import { createClient } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import { vi } from 'vitest'
import { createDevtools } from '../src/production.ts'

/** An inspector in jsdom, with a client whose transport is `answer`. It needs fake timers. */
export async function mounted(answer, options = {}) {
  const devtools = createDevtools({ position: false })
  async function transport(request) {
    const { status = 200, headers } = (await answer(request)) ?? {}
    return { status, headers: new Headers(headers), url: request.url, data: 'ok' }
  }
  const interceptors = recommended({ ...options, devtools })
  const api = createClient({ baseURL: '/api', transport, interceptors })
  const parent = document.createElement('div')
  const unmount = devtools.mount(parent)
  await vi.dynamicImportSettled()
  return { devtools, api, unmount, root: parent.firstElementChild.shadowRoot }
}
