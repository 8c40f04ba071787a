import { errorMessage } from '@seawall/i18n-formatting/messages'
import { useAction, type Action } from '@seawall/store-kit'
import { watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

/** An operator's change. Its panel is read again afterwards, and a failure becomes a toast. */
export function useCommand<Input = void>(
  change: (input: Input) => Promise<unknown>,
  reload: () => Promise<void>,
): Action<Input, void> {
  const { t } = useI18n()
  const notifications = useNotificationStore()
  const command = useAction(async (input: Input) => {
    try {
      await change(input)
    } finally {
      await reload()
    }
  })
  watch(command.error, (error) => error && notifications.notify('danger', errorMessage(error, t)))
  return command
}
