import type { NuxtApp } from 'nuxt/app'

/** Runs `task` once a change can no longer make the page differ from the server's HTML. */
export function afterHydration(nuxtApp: NuxtApp, task: () => unknown): void {
  const run = (): void => void nuxtApp.runWithContext(task)
  if (nuxtApp.isHydrating) nuxtApp.hooks.hookOnce('app:suspense:resolve', run)
  else run()
}
