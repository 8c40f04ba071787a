import { toValue, watch, type MaybeRefOrGetter } from 'vue'
import { isServerAway } from '@/api/connection.ts'

/** Calls back when the server returns from an outage, if `trouble` is still there: an error, say. */
export function useServerReturn(trouble: MaybeRefOrGetter<unknown>, onReturn: () => unknown): void {
  watch(isServerAway, (isAway) => {
    if (!isAway && toValue(trouble)) onReturn()
  })
}
