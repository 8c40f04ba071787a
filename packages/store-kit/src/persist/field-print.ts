import { ReactiveEffect } from 'vue'
import { fingerprint } from '../values/fingerprint.ts'

/** In characters of fingerprint: some hundreds of values. */
const largeFrom = 10_000

/**
 * One field's fingerprint, until the current scope ends. A large field is walked again only when
 * Vue reports a change in it, so a keystroke in another one does not pay for it. A small one always
 * is, which also finds a change that Vue cannot see.
 */
export class FieldPrint {
  /** Grows when the field may have changed. */
  revision = 0
  private readonly effect: ReactiveEffect<string>
  private text = ''
  private isStale = true

  constructor(read: () => unknown, onChange: () => void) {
    this.effect = new ReactiveEffect(() => fingerprint(read()))
    this.effect.scheduler = () => {
      this.revision++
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
    if (text === this.text) return
    this.text = text
    this.revision++
  }
}
