import { onScopeDispose, shallowRef, type Ref } from 'vue'
import type { Model } from '../model.ts'

/** A burst of events is drawn once. */
const afterEvent = 30
/** Bars grow, ages pass and sessions change without any event. */
const whenQuiet = 500

/** The time, renewed whenever the inspector should be drawn again. */
export function useNow({ listeners, users }: Model): Readonly<Ref<number>> {
  const now = shallowRef(Date.now())
  let timer = setTimeout(renew, whenQuiet)
  let isDue = false

  function renew(): void {
    users.check()
    // A change of user has just asked for another turn.
    clearTimeout(timer)
    now.value = Date.now()
    isDue = false
    timer = setTimeout(renew, whenQuiet)
  }
  function hurry(): void {
    if (isDue) return
    isDue = true
    clearTimeout(timer)
    timer = setTimeout(renew, afterEvent)
  }

  users.check()
  listeners.add(hurry)
  onScopeDispose(() => {
    listeners.delete(hurry)
    clearTimeout(timer)
  })
  return now
}
