import { computed, onScopeDispose, shallowRef, watch, type WritableComputedRef } from 'vue'

/**
 * A ref that shows a new value at once, and passes it to `target` after a quiet time. A value that
 * still waits is dropped if `target` changes by other means, or the page does.
 */
export function debounced<T>(
  target: WritableComputedRef<T>,
  delay: number,
  currentPath: () => string,
): WritableComputedRef<T> {
  const draft = shallowRef<{ value: T }>()
  let timer: ReturnType<typeof setTimeout> | undefined

  function drop(): void {
    clearTimeout(timer)
    draft.value = undefined
  }
  watch([target, currentPath], drop, { flush: 'sync' })
  onScopeDispose(drop, true)

  return computed({
    get: () => (draft.value ?? target).value,
    set(value) {
      clearTimeout(timer)
      draft.value = { value }
      timer = setTimeout(() => {
        target.value = value
        drop()
      }, delay)
    },
  })
}
