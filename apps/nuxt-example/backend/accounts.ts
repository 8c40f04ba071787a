import { randomUUID } from 'node:crypto'

export interface Grant {
  name: string
  accessToken: string
  refreshToken: string
}

/** Who is signed in. A refresh token works once, with no grace period: the hardest case for a client. */
export class Accounts {
  readonly accessTokens = new Map<string, string>()
  readonly refreshTokens = new Map<string, string>()

  signIn(name: string): Grant {
    const grant = { name, accessToken: randomUUID(), refreshToken: randomUUID() }
    this.accessTokens.set(grant.accessToken, name)
    this.refreshTokens.set(grant.refreshToken, name)
    return grant
  }

  refresh(refreshToken = ''): Grant | undefined {
    const name = this.refreshTokens.get(refreshToken)
    this.refreshTokens.delete(refreshToken)
    return name ? this.signIn(name) : undefined
  }

  signOut(refreshToken = ''): void {
    this.refreshTokens.delete(refreshToken)
  }
}
