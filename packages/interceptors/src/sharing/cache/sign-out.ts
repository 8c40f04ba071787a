import type { Session } from '../../auth/session/types.ts'
import type { TokenSource } from '../../auth/token-source.ts'

type Follow = (source: TokenSource & Partial<Pick<Session, 'subscribe'>>) => void

/** Makes a function that has `clear` called when a session's user signs out or is replaced. */
export function clearAtSignOut(clear: () => void): Follow {
  const followed = new WeakSet<object>()
  return (source) => {
    const { subscribe } = source
    if (!subscribe || !source.getSignInId || followed.has(subscribe)) return
    followed.add(subscribe)
    let signIn = source.getSignInId()
    source.subscribe!((session) => {
      const previous = signIn
      signIn = source.getSignInId!()
      if (signIn !== previous || session.status === 'signed-out') clear()
    })
  }
}
