import { override, type Frame } from './frame.ts'

function followLocks({ navigator }: Frame, underWay: Set<unknown>): void {
  // Plain HTTP has no locks, except on localhost.
  if (!navigator.locks) return
  const request = navigator.locks.request.bind(navigator.locks)
  override(navigator.locks, {
    request(name: string, ...rest: unknown[]) {
      const work = rest.pop() as LockGrantedCallback<unknown>
      const turn = {}
      underWay.add(turn)
      return request(name, rest[0] ?? {}, (lock) => {
        underWay.delete(turn)
        return work(lock)
      }).finally(() => underWay.delete(turn))
    },
  })
}

function followDatabases({ indexedDB, IDBDatabase }: Frame, underWay: Set<unknown>): void {
  function follow<Work extends EventTarget>(work: Work, ends: string[]): Work {
    underWay.add(work)
    for (const end of ends) work.addEventListener(end, () => underWay.delete(work))
    return work
  }

  const open = indexedDB.open.bind(indexedDB)
  const transaction = Reflect.get(IDBDatabase.prototype, 'transaction')
  override(indexedDB, {
    open: (...args: Parameters<typeof open>) => follow(open(...args), ['success', 'error']),
  })
  override(IDBDatabase.prototype, {
    transaction(this: IDBDatabase, ...args: Parameters<typeof transaction>) {
      return follow(transaction.apply(this, args), ['complete', 'abort'])
    },
  })
}

/**
 * Locks and databases answer in real time, as the server does. If the frame's clock flew meanwhile,
 * a busy machine would run into the shop's time limits.
 */
export function followBrowserWaits(frame: Frame, underWay: Set<unknown>): void {
  followLocks(frame, underWay)
  followDatabases(frame, underWay)
}
