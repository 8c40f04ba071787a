import type { Session, TokenSource } from '@seawall/interceptors'
import type { History } from './history.ts'

type Source = TokenSource & Partial<Pick<Session, 'subscribe'>>

/** A command holds what a user has sent, so it goes with them. The calls stay, to show why they went. */
export function forgetCommandsAtSignOut(history: History): (source: Source | undefined) => void {
  const followed = new WeakSet<object>()
  return (source) => {
    if (!source?.subscribe || followed.has(source.subscribe)) return
    followed.add(source.subscribe)
    const signInOf = ({ status, getSignInId }: Partial<Session>): unknown =>
      status === 'signed-in' ? getSignInId?.() : undefined
    let signIn = signInOf(source as Partial<Session>)

    source.subscribe((session) => {
      const previous = signIn
      signIn = signInOf(session)
      if (previous === undefined || previous === signIn) return
      for (const call of history.calls) call.curl &&= '# Removed when the user signed out.'
    })
  }
}
