import { defineDomainStore } from '@seawall/store-kit'
import { ref } from 'vue'

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger'

interface Toast {
  id: number
  tone: Tone
  text: string
}

const mostShown = 3

export const useNotificationStore = defineDomainStore('notification', () => {
  const toasts = ref<Toast[]>([])
  let lastId = 0

  /** The same text is shown once, however often it is raised. */
  function notify(tone: Tone, text: string): void {
    const others = toasts.value.filter((toast) => toast.text !== text)
    toasts.value = [...others, { id: ++lastId, tone, text }].slice(-mostShown)
  }

  function dismiss(id: number): void {
    toasts.value = toasts.value.filter((toast) => toast.id !== id)
  }

  return { toasts, notify, dismiss }
})
