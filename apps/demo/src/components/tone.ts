import type { Tone } from '@/stores/useNotificationStore.ts'
import type { IconName } from './icons.ts'

export type { Tone }

/** A tone is never shown by colour alone. */
export const toneIcons = {
  neutral: 'info',
  info: 'info',
  success: 'check',
  warning: 'warning',
  danger: 'warning',
} as const satisfies Record<Tone, IconName>
