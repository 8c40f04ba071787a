import type { Interceptor } from '@seawall/api-client'
import type { SessionBridge, Tokens } from '@seawall/interceptors'
import { cookieName, type CookieStorage } from '../cookies/cookie-storage.ts'

const version = '1'

/** `revoking`: signed out, but the API does not know yet, so its cookies may still work. */
type State = 'in' | 'out' | 'revoking'

/**
 * Tells the server of the user's last sign-in or sign-out, which it cannot learn from the browser's
 * storage. It holds no secret: `<version>.<state>.<id>`, where the id changes with each of the two.
 */
export class SignInCookie {
  readonly #bridge: SessionBridge
  readonly #storage: CookieStorage
  readonly #key: string
  /** The tokens of the sign-out that is still to be revoked, until the page is left. */
  #unrevoked: Tokens | undefined

  constructor(bridge: SessionBridge, storage: CookieStorage) {
    const { session } = bridge
    this.#bridge = bridge
    this.#storage = storage
    this.#key = `${bridge.key}:status`

    let known = session.getSignInId()
    session.subscribe(({ status }) => {
      const previous = known
      known = session.getSignInId()
      if (status === 'signed-in' && known !== previous) this.write('in', known)
    })
    bridge.onSignOut((isRevoked, tokens) => {
      this.#unrevoked = tokens ?? this.#unrevoked
      this.write('revoking', session.getSignInId())
      void this.#noteRevoke(isRevoked)
    })
  }

  get name(): string {
    return cookieName(this.#key)
  }

  get state(): State | undefined {
    return this.#read()[0] as State | undefined
  }

  get id(): string {
    return this.#read()[1] ?? '0'
  }

  get isSignedOut(): boolean {
    return this.state === 'out' || this.state === 'revoking'
  }

  write(state: State | undefined, id: string | number = this.id): void {
    try {
      if (state) this.#storage.setItem(this.#key, `${version}.${state}.${id}`)
      else this.#storage.removeItem(this.#key)
    } catch {
      // Where cookies are blocked, the server sees no user either.
    }
  }

  async revokeIfDue(): Promise<void> {
    if (this.state === 'revoking') await this.#noteRevoke(this.#bridge.revoke(this.#unrevoked))
  }

  async #noteRevoke(isRevoked: Promise<boolean>): Promise<void> {
    const { id } = this
    if (!(await isRevoked) || this.id !== id) return
    this.#unrevoked = undefined
    this.write('out')
  }

  #read(): string[] {
    const [written, ...parts] = this.#storage.getItem(this.#key)?.split('.') ?? []
    return written === version ? parts : []
  }
}

/** Until the API knows of a sign-out, a read with its cookies would still get that user's data. */
export function withoutSignedOutCookies(cookie: SignInCookie): Interceptor {
  const interceptor: Interceptor = (request, next) => {
    const isRead = request.method === 'GET' || request.method === 'HEAD'
    return next(
      isRead && cookie.state === 'revoking' ? { ...request, credentials: 'omit' } : request,
    )
  }
  return Object.assign(interceptor, { affects: 'identity' as const })
}
