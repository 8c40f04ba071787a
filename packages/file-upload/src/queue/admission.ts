import { refuse } from '../validation/result.ts'
import { validateNext } from '../validation/validate-files.ts'
import type { Ledger } from './ledger.ts'
import { pathOf } from './path.ts'
import type { QueueSettings, UploadItem } from './types.ts'

export type Admitted = 'queued' | 'paused'

interface Candidate {
  id: string
  file: File
  status: Admitted
  /** The items that may make way for it, oldest first. The one that does is taken out. */
  replaceable?: UploadItem[]
}

/** Lists a file: in its `status`, or as refused. */
export function admitTo<T>(
  ledger: Ledger<T>,
  { id, file, status, replaceable = [] }: Candidate,
  { rules = {}, duplicates, replace, countDone: isAsked }: QueueSettings<T>,
  drop: (id: string) => void,
): UploadItem<T> {
  const name = file.name.normalize()
  const draft = { id, file, name, path: pathOf(file), duplicateOf: ledger.findTwin(file) }
  const countDone = isAsked || replace
  const count = ledger.tally.count - (countDone ? 0 : ledger.counts.done)
  const bytes = ledger.tally.bytes - (countDone ? 0 : ledger.tally.bytesDone)
  const old = count >= (rules.maxFiles ?? Infinity) ? replaceable[0] : undefined
  const others = old ? { count: count - 1, bytes: bytes - old.total } : { count, bytes }
  const result =
    draft.duplicateOf && duplicates === 'refuse'
      ? refuse('DUPLICATE_FILE', { name }, 'has already been added')
      : validateNext(file, rules, others)
  if (!result.valid) return ledger.put(draft, { status: 'refused', refusal: result })

  if (old) {
    replaceable.shift()
    drop(old.id)
  }
  return ledger.put({ ...draft, duplicateOf: ledger.findTwin(file) }, { status })
}
