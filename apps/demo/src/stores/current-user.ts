import { useAuthStore } from './useAuthStore.ts'

/** The `scope` of whatever is stored for a user. It gives `undefined` for a visitor. */
export const currentUserId = (): string | undefined => useAuthStore().user?.id
