import { sleep } from '@seawall/resilience'

type Release = () => void

/** Resolves when it is this tab's turn, or after `patience` ms. Rejects when `signal` aborts. */
export type TabLock = (signal: AbortSignal) => Promise<Release>

/** How long a claim is left for other tabs to contest. */
const contestTime = 150

function webLock(name: string, patience: number): TabLock {
  return (signal) =>
    new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout>
      let hasTurn = false
      // Tabs that give up on a frozen holder queue again under another name, so still one goes first.
      function queue(round: number): void {
        timer = setTimeout(queue, patience, round + 1)
        navigator.locks
          .request(`${name}:${round}`, { signal }, () => {
            clearTimeout(timer)
            if (hasTurn) return
            hasTurn = true
            return new Promise<void>((release) => resolve(release))
          })
          .catch((error: unknown) => {
            clearTimeout(timer)
            // A sandboxed frame is refused every lock.
            if (signal.aborted) reject(error)
            else resolve(() => undefined)
          })
      }
      queue(0)
    })
}

/** A tab's id, and its place in the line. Without a place it leaves the line. */
type Claim = [tab: number, place?: number]

/** The place of the tab that holds the lock. Any other's is the time of its claim. */
const holding = 0

/** Waits until no tab is ahead. One that keeps the others waiting for `patience` ms is passed over. */
async function waitForTurn(
  ahead: Map<number, number>,
  patience: number,
  signal: AbortSignal,
): Promise<void> {
  let since = Date.now()
  do {
    await sleep(contestTime, signal)
    if (Date.now() - since < patience) continue
    // Only the first in line is given up on, so that the rest still take turns.
    const first = Math.min(...ahead.values())
    for (const [tab, place] of ahead) if (place === first) ahead.delete(tab)
    since = Date.now()
  } while (ahead.size > 0)
}

/** Without Web Locks, as on plain HTTP, tabs announce their claims, and the earliest goes first. */
function electedLock(name: string, patience: number): TabLock {
  return async (signal) => {
    const channel = new BroadcastChannel(`${name}:lock`)
    const own = Date.now() + Math.random()
    /** The places of the tabs that go first. */
    const ahead = new Map<number, number>()
    let place = own
    const claim = (): void => channel.postMessage([own, place] satisfies Claim)
    const release = (): void => {
      channel.postMessage([own] satisfies Claim)
      channel.close()
    }
    channel.onmessage = ({ data: [tab, theirs] }: MessageEvent<Claim>) => {
      if (theirs === undefined) ahead.delete(tab)
      else if (theirs < place) ahead.set(tab, theirs)
      // A tab behind this one must learn of it.
      else if (theirs !== holding) claim()
    }

    claim()
    try {
      await waitForTurn(ahead, patience, signal)
    } catch (error) {
      release()
      throw error
    }
    place = holding
    return release
  }
}

export function tabLock(name: string, patience: number): TabLock | undefined {
  if (globalThis.navigator?.locks) return webLock(name, patience)
  return globalThis.BroadcastChannel && electedLock(name, patience)
}
