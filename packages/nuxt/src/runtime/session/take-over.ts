import type { Session, SessionBridge } from '@seawall/interceptors'
import type { SessionPayload } from './payload.ts'
import type { SignInCookie } from './sign-in-cookie.ts'

export type RenderedFor = 'nobody' | 'this-user' | 'earlier-user'

/** Gives the browser's session what the server found, and tells whose page this is. */
export function takeOver(
  bridge: SessionBridge,
  cookie: SignInCookie,
  payload: SessionPayload | undefined,
): RenderedFor {
  const { session } = bridge
  if (cookie.isSignedOut) bridge.hydrate('signed-out')
  if (typeof payload?.found !== 'object') {
    // The browser may have a cookie for the API that the server never sees.
    if (payload) bridge.hydrate('visitor')
    return 'nobody'
  }
  // Another tab signed in or out while this page was on its way.
  if (payload.signInId !== cookie.id) return 'earlier-user'

  bridge.hydrate(payload.found)
  if (session.status === 'signed-in') return 'this-user'
  // The browser remembers an earlier sign-out. Either the user has signed in since, on the server...
  if (cookie.state === 'in') session.signIn(payload.found)
  // ...or the cookie that would have told the server is lost.
  else cookie.write('out')
  return cookie.isSignedOut ? 'earlier-user' : 'this-user'
}

/** Makes the page load's one refresh, if the server made none or may have lacked the cookie for it. */
export async function askWhatServerCouldNot(
  session: Session,
  cookie: SignInCookie,
  payload: SessionPayload | undefined,
): Promise<void> {
  const isInDoubt = payload?.found === 'visitor' || cookie.state === 'in'
  try {
    if (session.status === 'unknown') await session.restore()
    else if (session.status === 'signed-out' && isInDoubt) await session.refresh()
  } catch {
    // The API cannot be reached. The next 401 tries again.
    return
  }
  if (session.status === 'signed-in' && !cookie.state) cookie.write('in')
  if (session.status === 'signed-out' && cookie.state === 'in') cookie.write(undefined)
}
