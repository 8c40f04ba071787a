import type { Session, TokenSource } from '@seawall/interceptors'

type Source = TokenSource & Partial<Pick<Session, 'status' | 'subscribe'>>

interface SignIn {
  id: unknown
  /** Known to be nobody. A session that is not restored yet may well be somebody's. */
  isVisitor: boolean
}

/** An app may make a client for each use, and must not fill the memory by it. */
const mostSources = 10

function signInOf(source: Source): SignIn {
  const id = source.getSignInId?.()
  return { id, isVisitor: source.status === 'signed-out' || id === undefined }
}

/** Notices when a user signs out or is replaced. What a visitor did passes to whoever signs in. */
export class Users {
  readonly #signIns = new Map<Source, SignIn>()
  readonly #subscribed = new WeakSet<object>()
  readonly #onLeave: () => void

  constructor(onLeave: () => void) {
    this.#onLeave = onLeave
  }

  follow(source: Source): void {
    if (source.subscribe) return this.#subscribe(source)
    if (this.#signIns.has(source)) return
    this.#signIns.set(source, signInOf(source))
    if (this.#signIns.size > mostSources) this.#signIns.delete(this.#signIns.keys().next().value!)
  }

  /** An app's own token source announces nothing, so it is asked before each event and each drawing. */
  check(): void {
    for (const [source, previous] of this.#signIns)
      this.#signIns.set(source, this.#compare(previous, source))
  }

  #subscribe(source: Source): void {
    // A session that was spread into options is a new object, with the same functions.
    if (this.#subscribed.has(source.subscribe!)) return
    this.#subscribed.add(source.subscribe!)
    let signIn = signInOf(source)
    source.subscribe!((session) => (signIn = this.#compare(signIn, session)))
  }

  #compare(previous: SignIn, source: Source): SignIn {
    const present = signInOf(source)
    if (!previous.isVisitor && present.id !== previous.id) this.#onLeave()
    return present
  }
}
