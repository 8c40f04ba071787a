import { isApiError } from '@seawall/api-client'
import { clearError, defineNuxtPlugin, refreshNuxtData, showError, type NuxtApp } from 'nuxt/app'
import { afterHydration } from '../data/hydration.ts'

/** The server could not reach the API, which the browser may well do a moment later. */
function isOutage(error: unknown): boolean {
  if (!isApiError(error) || error.outcomeUnknown) return false
  const hadNoAnswer = ['network', 'timeout', 'unavailable'].includes(error.kind)
  return hadNoAnswer || [502, 503, 504].includes(error.status)
}

/** After hydration, Nuxt would leave the page blank if its setup threw again. */
async function leaveErrorPage(nuxtApp: NuxtApp): Promise<void> {
  const stop = nuxtApp.hook('vue:error', (error) => {
    if (isApiError(error)) void nuxtApp.runWithContext(() => showError(error))
  })
  nuxtApp.hooks.hookOnce('page:finish', () => stop())
  await clearError()
}

export default defineNuxtPlugin({
  name: 'seawall:second-try',
  setup(nuxtApp) {
    const { error, _errors } = nuxtApp.payload
    const failed = Object.keys(_errors).filter((key) => isOutage(_errors[key]))
    if (isOutage(error)) afterHydration(nuxtApp, () => leaveErrorPage(nuxtApp))
    else if (failed.length) afterHydration(nuxtApp, () => refreshNuxtData(failed))
  },
})
