import { computed, shallowRef, type ComputedRef } from 'vue'
import type { Session, SessionStatus, Tokens } from '../auth/session/types.ts'
import { follow } from './follow.ts'

export interface SessionRefs extends Pick<Session, 'signIn' | 'signOut' | 'restore' | 'refresh'> {
  status: ComputedRef<SessionStatus>
  isSignedIn: ComputedRef<boolean>
  /** With whatever else the server sent beside them, such as the user. */
  tokens: ComputedRef<Tokens | undefined>
  /** Changes at each sign-in and sign-out, and never at a refresh. Watch it to clear a user's state. */
  signInId: ComputedRef<number>
}

/** Refs that follow a session, in any tab. They are computed, so a store never saves or serializes them. */
export function useSession(session: Session): SessionRefs {
  const read = (): Pick<Session, 'status' | 'tokens'> & { signInId: number } => ({
    signInId: session.getSignInId(),
    status: session.status,
    tokens: session.tokens,
  })
  const current = shallowRef(read())
  follow(session.subscribe, () => (current.value = read()))

  const { signIn, signOut, restore, refresh } = session
  return {
    status: computed(() => current.value.status),
    isSignedIn: computed(() => current.value.status === 'signed-in'),
    tokens: computed(() => current.value.tokens),
    signInId: computed(() => current.value.signInId),
    signIn,
    signOut,
    restore,
    refresh,
  }
}
