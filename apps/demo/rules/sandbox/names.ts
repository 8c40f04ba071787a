import { override, type Frame } from './frame.ts'

/** Puts a prefix before the name of each database, channel and lock that a frame uses. */
export function prefixNames(frame: Frame, prefix: string): void {
  const { indexedDB, BroadcastChannel, navigator } = frame
  const open = indexedDB.open.bind(indexedDB)
  const remove = indexedDB.deleteDatabase.bind(indexedDB)
  const list = indexedDB.databases.bind(indexedDB)

  override(indexedDB, {
    open: (name: string, version?: number) => open(prefix + name, version),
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

export async function deleteDatabases(prefix: string): Promise<void> {
  for (const { name } of await indexedDB.databases())
    if (name?.startsWith(prefix)) indexedDB.deleteDatabase(name)
}
