import { ReactiveEffect } from 'vue'
import { objectsIn } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'

/** In characters of fingerprint: some hundreds of values. */
const largeFrom = 10_000

/**
 * One field's fingerprint, until the current scope ends. A large field is walked again only when
 * Vue reports a change in it, so a keystroke in another one does not pay for it. A small one always
 * is, which also finds a change that Vue cannot see.
 */
export class FieldPrint {
  private readonly effect: ReactiveEffect<string>
  private text = ''
  private isStale = true
  private reachable: ReadonlySet<unknown> | undefined

  constructor(read: () => unknown, onChange: () => void) {
    this.effect = new ReactiveEffect(() => fingerprint(read()))
    this.effect.scheduler = () => {
      this.isStale = true
      onChange()
    }
  }

  get isLarge(): boolean {
    return this.text.length >= largeFrom
  }

  get(): string {
    if (this.isStale || !this.isLarge) this.recheck()
    return this.text
  }

  recheck(): void {
    const text = this.effect.run()
    this.isStale = false
    this.reachable = undefined
    // Comparing a long text with itself is free, so an equal one does not take its place.
    if (text !== this.text) this.text = text
  }

  /** The objects in the field's `value`, which are looked for once between two changes. */
  objects(value: unknown): ReadonlySet<unknown> {
    return (this.reachable ??= objectsIn(value))
  }
}
