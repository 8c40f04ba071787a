import { invoke } from '../policies/policy.ts'
import type { OutboxStorage } from './types.ts'

/** Lasts as long as the page or the process. It copies values, as a real storage does. */
export function memoryStorage(): OutboxStorage {
  const records = new Map<string, unknown>()
  const copyOf = (name: string): unknown => structuredClone(records.get(name))
  return {
    read: (name) => invoke(copyOf, name),
    update: (name, change) =>
      invoke(() => {
        const record = structuredClone(change(copyOf(name)))
        if (record === undefined) records.delete(name)
        else records.set(name, record)
      }, undefined),
  }
}
