import { START_LOCATION, type Router } from 'vue-router'
import { reachServer } from '@/api/connection.ts'
import { i18n } from '@/i18n/index.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { report } from '@/telemetry/error-reporter.ts'

function giveUp(error: unknown): void {
  report(error)
  useNotificationStore().notify('danger', i18n.global.t('failure.text'))
}

/**
 * A page's code or messages did not arrive: the server is restarting, or a deploy has replaced them.
 * A browser remembers an import that failed, so the page is loaded whole, once the server answers.
 */
export function recoverMissingCode(router: Router): void {
  let navigations = 0
  router.beforeEach(() => void navigations++)

  router.onError((error, to, from) => {
    // This page has just been loaded whole, and would be for ever.
    if (from === START_LOCATION) return giveUp(error)
    const failed = navigations
    reachServer().then(
      () => {
        if (failed === navigations) location.assign(router.resolve(to).href)
      },
      () => giveUp(error),
    )
  })
}
