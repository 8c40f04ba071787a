import type { TokenSource } from '../token-source.ts'
import type { SessionState } from './state.ts'
import type { Session, Tokens } from './types.ts'

/** What `sessionBridge` works with. It is apart, so that an app without a server bundles no bridge. */
export interface SessionParts {
  key: string
  session: Session
  state: SessionState
  revoke: (tokens?: Tokens) => Promise<void>
  onSignOut?: (revoking: Promise<void>, tokens: Tokens | undefined) => void
}

const partsKey: unique symbol = Symbol()

type Carrier = { getToken?: { [partsKey]?: SessionParts } }

/** They ride on `getToken`, so that a copy such as `{ ...session }` has them too. */
export function attachParts({ getToken }: Session, parts: SessionParts): void {
  Object.assign(getToken, { [partsKey]: parts })
}

export function partsOf(source: TokenSource): SessionParts | undefined {
  return (source as Carrier).getToken?.[partsKey]
}
