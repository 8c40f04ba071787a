import type { SignedIn, User } from '@seawall/demo-api/contract'
import { useSession } from '@seawall/interceptors/vue'
import { defineDomainStore } from '@seawall/store-kit'
import { ref, watch } from 'vue'
import { api, session, sessionCall } from '@/api/client.ts'

/** Who is signed in. That survives a reload, so it is known offline too. The token never does. */
export const useAuthStore = defineDomainStore(
  'auth',
  () => {
    const { status, tokens, signOut } = useSession(session)
    const user = ref<Pick<User, 'id' | 'name' | 'email'>>()

    function follow(): void {
      if (status.value !== 'unknown') user.value = (tokens.value as SignedIn | undefined)?.user
    }
    watch([status, tokens], follow, { flush: 'sync' })

    /** After a reload, trades the refresh cookie for a token. A visitor has none to trade. */
    async function restore(): Promise<void> {
      if (user.value) await session.restore()
      follow()
    }

    /** For a call that the server would also answer without a token, but as a visitor's. */
    async function requireToken(userId: string): Promise<void> {
      if (!tokens.value) await session.refresh()
      if (!tokens.value || user.value?.id !== userId) throw new Error('The session has ended.')
    }

    async function signIn(credentials: { email: string; password: string }): Promise<void> {
      session.signIn(await api.post<SignedIn>('/auth/sign-in', credentials, sessionCall))
    }

    return { user, restore, requireToken, signIn, signOut }
  },
  { persist: true },
)
