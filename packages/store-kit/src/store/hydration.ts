import type { Pinia } from 'pinia'
import { getCurrentInstance, onMounted } from 'vue'
import { hasPage } from '../page.ts'
import { appOf } from './pinia-internals.ts'

/**
 * Runs `task` now, unless server-rendered HTML has yet to be hydrated. The server could not see the
 * browser's storage, so restoring first would cause a mismatch.
 */
export function afterHydration(pinia: Pinia, hasServerState: boolean, task: () => void): void {
  const instance = getCurrentInstance()
  const app = appOf(pinia)
  if (instance?.vnode.el && !instance.isMounted) {
    onMounted(task, instance)
  } else if (!instance && hasServerState && hasPage() && app && !app._container) {
    const mount = app.mount.bind(app)
    app.mount = (...args) => {
      const root = mount(...args)
      task()
      return root
    }
  } else {
    task()
  }
}
