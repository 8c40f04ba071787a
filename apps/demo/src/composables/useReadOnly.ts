import { computed, type ComputedRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { readOnlyCause } from '@/api/connection.ts'

/** Why a button that changes something is disabled now, if it is. */
export function useReadOnly(): ComputedRef<string | undefined> {
  const { t } = useI18n()
  return computed(() => readOnlyCause.value && t(`readOnly.${readOnlyCause.value}`))
}
