import type { CallEvent } from '@seawall/interceptors'
import { shallowReactive, shallowRef } from 'vue'

/** The ids of the calls that have met a failure, and are still trying. */
export const retryingCalls = shallowReactive(new Set<string>())

/** How the latest request ended. Its status is 0 if nothing answered. */
export const latestAnswer = shallowRef<{ status: number }>()

export function followCall(event: CallEvent): void {
  if (event.type === 'wait' && event.reason !== 'refresh') retryingCalls.add(event.call)
  if (event.type === 'answer' && event.kind !== 'aborted') latestAnswer.value = event
  if (event.type === 'end') retryingCalls.delete(event.call)
}
