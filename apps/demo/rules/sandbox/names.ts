import type { Databases } from './databases.ts'
import { override, type Frame } from './frame.ts'

/** Puts a prefix before the name of each database, channel and lock that a frame uses. */
export function prefixNames(frame: Frame, databases: Databases): void {
  const { prefix } = databases
  const { indexedDB, BroadcastChannel, navigator } = frame
  const open = indexedDB.open.bind(indexedDB)
  const remove = indexedDB.deleteDatabase.bind(indexedDB)
  const list = indexedDB.databases.bind(indexedDB)

  override(indexedDB, {
    open: (name: string, version?: number) => open(databases.note(name), version),
    deleteDatabase: (name: string) => remove(prefix + name),
    databases: async () =>
      (await list()).flatMap(({ name, version }) =>
        name?.startsWith(prefix) ? { name: name.slice(prefix.length), version } : [],
      ),
  })

  override(frame, {
    BroadcastChannel: class extends BroadcastChannel {
      constructor(name: string) {
        super(prefix + name)
      }
    },
  })

  // Plain HTTP has no locks, except on localhost.
  if (!navigator.locks) return
  const request = navigator.locks.request.bind(navigator.locks) as (...all: unknown[]) => unknown
  override(navigator.locks, {
    request: (name: string, ...rest: unknown[]) => request(prefix + name, ...rest),
  })
}
