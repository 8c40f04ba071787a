import { triggerRef, type Ref } from 'vue'

// One timer for all labels. Only a page puts anything here: a server render never does.
const alarms = new Map<Ref, number>()
let timer: ReturnType<typeof setTimeout> | undefined
let next = Infinity

function arm(due: number): void {
  if (due >= next || document.hidden) return
  next = due
  clearTimeout(timer)
  timer = setTimeout(wake, due - Date.now())
}

function wake(): void {
  clearTimeout(timer)
  next = Infinity
  const now = Date.now()
  for (const [signal, due] of alarms) {
    if (due <= now) triggerRef(signal)
    // Labels that change close together share a wake-up, so many cost little more than a few.
    else arm(Math.max(due, now + 100))
  }
}

/** Triggers `signal` at `due`, or on the return to a tab that was hidden then. */
export function setAlarm(signal: Ref, due: number): void {
  document.addEventListener('visibilitychange', wake)
  alarms.set(signal, due)
  arm(due)
}

export function clearAlarm(signal: Ref): void {
  if (!alarms.delete(signal) || alarms.size) return
  document.removeEventListener('visibilitychange', wake)
  wake()
}
