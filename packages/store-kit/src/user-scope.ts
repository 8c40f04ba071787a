import { ReactiveEffect } from 'vue'
import { untracked } from './reactivity/dependencies.ts'

type UserId = string | number | null | undefined

/** Names the signed-in user, or gives `undefined` for a visitor. */
export type Scope = () => UserId | PromiseLike<UserId>

interface Listeners {
  /** `user` has changed. `previous` is `undefined` if that was a visitor, or nobody yet. */
  onChange: (previous: string | undefined) => void
  /** Something that the scope has read has changed, so it is time to ask again. */
  onStale: () => void
}

/** Follows an app's `scope` function until the current effect scope ends. */
export class UserScope {
  /** The latest answer. */
  user: string | undefined
  private readonly effect: ReactiveEffect<ReturnType<Scope>>
  private readonly onChange: Listeners['onChange']
  private latest: Promise<void> | undefined

  constructor(scope: Scope, { onChange, onStale }: Listeners) {
    this.effect = new ReactiveEffect(() => scope())
    this.effect.scheduler = () => untracked(onStale)
    this.onChange = onChange
  }

  /** Brings `user` up to date. It gives a promise only if the scope does, and fails as that does. */
  ask(): Promise<void> | undefined {
    const answer = this.effect.run()
    this.latest = undefined
    if (typeof answer !== 'object' || answer === null) return void this.take(answer)
    // An answer that a later question has overtaken may name the last user.
    const asking: Promise<void> = Promise.resolve(answer).then((id) =>
      asking === this.latest ? this.take(id) : this.latest,
    )
    return (this.latest = asking)
  }

  private take(id: UserId): void {
    // As text, every object would name the same user.
    if (typeof id === 'object' && id !== null)
      throw new TypeError("scope must give the user's id, or undefined for a visitor.")
    const previous = this.user
    this.user = id || id === 0 ? String(id) : undefined
    if (this.user !== previous) this.onChange(previous)
  }
}
