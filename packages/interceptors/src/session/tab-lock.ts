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

/** Without Web Locks, as on plain HTTP, tabs announce their claims, and the earliest goes first. */
function electedLock(name: string, patience: number): TabLock {
  return async (signal) => {
    const channel = new BroadcastChannel(`${name}:lock`)
    const own = Date.now() + Math.random()
    const ahead = new Set<number>()
    let hasTurn = false
    // A positive number makes a claim, and its negative withdraws it. The holder's claim is 1.
    const claim = (): void => channel.postMessage(hasTurn ? 1 : own)
    const release = (): void => {
      if (hasTurn) channel.postMessage(-1)
      channel.postMessage(-own)
      channel.close()
    }
    channel.onmessage = ({ data }: MessageEvent<number>) => {
      if (data < 0) ahead.delete(-data)
      else if (data < own && !hasTurn) ahead.add(data)
      else if (data > 1) claim()
    }
    claim()
    try {
      const latest = Date.now() + patience
      do await sleep(contestTime, signal)
      while (ahead.size && Date.now() < latest)
    } catch (error) {
      release()
      throw error
    }
    hasTurn = true
    return release
  }
}

export function tabLock(name: string, patience: number): TabLock | undefined {
  if (globalThis.navigator?.locks) return webLock(name, patience)
  return globalThis.BroadcastChannel && electedLock(name, patience)
}
