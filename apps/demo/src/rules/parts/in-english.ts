import type { RouteRecordRaw } from 'vue-router'
import { i18n } from '@/i18n/index.ts'

/** Loads a feature's English messages, so that its components read the same on any visitor's stage. */
export async function loadEnglish([route]: RouteRecordRaw[]): Promise<void> {
  const file = (await route?.meta?.messages?.['./messages/en.ts']?.()) as
    { default: object } | undefined
  if (file) i18n.global.mergeLocaleMessage('en', file.default)
}
