/** True only within one synchronous call, so no two users can meet in it. */
let isActive = false

/** Makes a change that the user did not ask for. State in the URL then adds no history entry. */
export function asCorrection(change: () => void): void {
  const wasActive = isActive
  isActive = true
  try {
    change()
  } finally {
    isActive = wasActive
  }
}

export function isCorrection(): boolean {
  return isActive
}
