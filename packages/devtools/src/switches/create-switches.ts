import { reactive, watch } from 'vue'
import type { Switches } from '../types.ts'
import { calmSwitches } from './calm.ts'
import { keepThroughReload } from './keep-through-reload.ts'

const restartTime = 2000

/** Makes `navigator.onLine` agree with the switch, so that the app's own offline state shows too. */
function setBrowserOffline(isOffline: boolean): void {
  if (!('document' in globalThis)) return
  if (isOffline) Object.defineProperty(navigator, 'onLine', { configurable: true, value: false })
  else Reflect.deleteProperty(navigator, 'onLine')
  dispatchEvent(new Event(navigator.onLine ? 'online' : 'offline'))
}

export function createSwitches(): Switches {
  const switches = reactive(calmSwitches())
  watch(() => switches.offline, setBrowserOffline, { flush: 'sync' })
  watch(
    () => switches.restart,
    (isRestarting, _, onCleanup) => {
      if (!isRestarting) return
      const timer = setTimeout(() => (switches.restart = false), restartTime)
      onCleanup(() => clearTimeout(timer))
    },
    { flush: 'sync' },
  )
  keepThroughReload(switches)
  return switches
}
