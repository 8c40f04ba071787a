import { reactive, watch } from 'vue'
import type { Switches } from '../types.ts'
import { calmSwitches } from './calm.ts'

const restartTime = 2000

/** Makes the browser's word agree with the switch, so that the app's own offline state shows too. */
function tellBrowser(isOffline: boolean): void {
  if (!('document' in globalThis)) return
  if (isOffline) Object.defineProperty(navigator, 'onLine', { configurable: true, value: false })
  else Reflect.deleteProperty(navigator, 'onLine')
  dispatchEvent(new Event(navigator.onLine ? 'online' : 'offline'))
}

export function createSwitches(): Switches {
  const switches = reactive(calmSwitches())
  watch(() => switches.offline, tellBrowser, { flush: 'sync' })
  watch(
    () => switches.restart,
    (isRestarting, _, onCleanup) => {
      if (!isRestarting) return
      const timer = setTimeout(() => (switches.restart = false), restartTime)
      onCleanup(() => clearTimeout(timer))
    },
    { flush: 'sync' },
  )
  return switches
}
