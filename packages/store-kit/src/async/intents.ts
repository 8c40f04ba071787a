import { shallowRef } from 'vue'
import { randomId } from '../values/random-id.ts'
import type { Intent, SavedIntent } from './saved-intent.ts'

/** An action's open intent, as this tab knows it and as the storage does, which tabs may share. */
export class Intents {
  readonly open = shallowRef<Intent>()
  readonly saved: SavedIntent
  /** The intent that this tab has sent. It stays when another tab settles it, so a repeat replays. */
  private sent: Intent | undefined

  constructor(saved: SavedIntent) {
    this.saved = saved
  }

  /** Takes up what an earlier page or another tab has left. */
  refresh(): void {
    this.open.value = this.known()[0]
  }

  /** The intent that has this input, or a new one. */
  for(input: string): Intent {
    const same = this.known().find((intent) => intent.input === input)
    return same ?? { key: randomId(), input, isUncertain: false }
  }

  /** Those that may have taken effect, and that this input would replace. */
  uncertainBesides(input: string): Intent[] {
    return this.known().filter((intent) => intent.isUncertain && intent.input !== input)
  }

  /** If the page goes before the answer comes, the outcome is unknown. */
  begin(intent: Intent): void {
    this.open.value = this.sent = { ...intent, isUncertain: true }
    this.saved.save(this.sent)
  }

  /** Another tab may have settled it meanwhile, or begun one of its own, and that stands. */
  fail(intent: Intent): void {
    this.open.value = this.sent = intent
    if (this.saved.load()?.key === intent.key) this.saved.save(intent)
  }

  close(key: string | undefined = this.open.value?.key): void {
    if (key === undefined || this.saved.load()?.key === key) this.saved.remove()
    if (this.sent?.key === key) this.sent = undefined
    if (this.open.value?.key === key) this.open.value = undefined
  }

  /** What is saved stays, so that signing in again cannot repeat the write. */
  forget(): void {
    this.open.value = this.sent = undefined
  }

  /** The uncertain ones first. */
  private known(): Intent[] {
    const { sent } = this
    const saved = this.saved.load()
    const all = [saved, sent].filter((intent) => intent !== undefined)
    all.sort((a, b) => Number(b.isUncertain) - Number(a.isUncertain))
    return saved?.key === sent?.key ? all.slice(0, 1) : all
  }
}
