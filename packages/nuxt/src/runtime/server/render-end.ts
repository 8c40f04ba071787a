import type { NuxtApp } from 'nuxt/app'

/** Calls back before the page's headers leave, also when the error page takes its place. */
export function onRenderEnd(nuxtApp: Pick<NuxtApp, 'hook'>, listener: () => void): void {
  nuxtApp.hook('app:rendered', listener)
  nuxtApp.hook('app:error', listener)
}
