import type { Next } from '@seawall/api-client'
import type { NotedRequest } from '../../request.ts'
import { areSameThings, likenessOf, senderOf, shapingHeaders } from '../request-key.ts'
import { digest } from './digest.ts'

export interface Key {
  /** Tells readers apart by all that can shape their answers. */
  inMemory: string
  /** What of that outlasts a reload: no token, and no identity of an object. */
  saved: () => string
}

/** They say how an answer may be found, and not which one. */
const askingHeaders = ['cache-control', 'pragma']
const mostSenders = 50

/** Makes the keys of one cache. */
export class Keys {
  readonly #isPublic: boolean
  /** Each set of transport, agents and token source that was seen lately, with a number. */
  #senders: { things: unknown[]; number: number }[] = []
  #numbered = 0

  constructor(isPublic: boolean) {
    this.#isPublic = isPublic
  }

  /** Nothing for a request whose sender cannot be known. */
  of(request: NotedRequest, next: Next): Key | undefined {
    const sender = senderOf(request)
    if (!sender) return
    const { text, things } = likenessOf(request, next, sender)
    const headers = shapingHeaders(request).filter(([name]) => !askingHeaders.includes(name))
    // The scope names the user, so a saved copy needs no token. A public cache has only the token to go by.
    const signIn = this.#isPublic ? undefined : request.signIn
    const common = text + JSON.stringify(headers.filter(([name]) => name !== signIn?.header))
    // Within one sign-in of a named user, a refreshed token is the same reader.
    const isNamed = signIn?.id !== undefined
    const reader = isNamed ? signIn.id : signIn && request.headers[signIn.header]
    const number = this.#numberOf(isNamed ? [...things, signIn.source] : things)
    return { inMemory: JSON.stringify([number, reader]) + common, saved: () => digest(common) }
  }

  #numberOf(things: unknown[]): number {
    const known = this.#senders.find((sender) => areSameThings(sender.things, things))
    if (known) return known.number
    this.#numbered += 1
    this.#senders = [...this.#senders.slice(1 - mostSenders), { things, number: this.#numbered }]
    return this.#numbered
  }
}
