import type { Sandbox } from '@/api/sandbox.ts'
import { followBrowserWaits } from './browser-waits.ts'
import { installClock } from './clock.ts'
import { Databases } from './databases.ts'
import { override, type Frame } from './frame.ts'
import { prefixNames } from './names.ts'
import { routeRequests, type Route } from './network.ts'
import { storageOver } from './web-storage.ts'

interface Tab {
  moveClock: (ms: number) => void
  underWay: Set<unknown>
}

/** What the frames of one sandbox share, as the tabs of one browser do, and the visitor does not. */
export class Profile {
  readonly sandbox: Sandbox
  readonly localStorage = new Map<string, string>()
  readonly databases: Databases
  readonly #tabs = new Map<Frame, Tab>()
  #ahead = 0

  constructor(sandbox: Sandbox) {
    this.sandbox = sandbox
    this.databases = new Databases(sandbox.name)
  }

  /** For the server, a lock or a database. */
  get isWaiting(): boolean {
    return [...this.#tabs.values()].some(({ underWay }) => underWay.size > 0)
  }

  /** Call it before any of the frame's scripts has run. */
  adopt(frame: Frame, sessionStorage: Map<string, string>, proxy?: Route['proxy']): void {
    const underWay = new Set()
    this.#tabs.set(frame, { underWay, moveClock: installClock(frame, this.#ahead) })
    routeRequests(frame, { sandbox: this.sandbox.name, proxy, underWay })
    prefixNames(frame, this.databases)
    followBrowserWaits(frame, underWay)
    override(frame, {
      localStorage: storageOver(this.localStorage, (change) =>
        this.#emitStorageEvent(frame, change),
      ),
      sessionStorage: storageOver(sessionStorage),
    })
    // The visitor's own storage events reach each frame of the origin too.
    frame.addEventListener('storage', (event) => {
      if (event.isTrusted) event.stopImmediatePropagation()
    })
  }

  release(frame: Frame): void {
    this.#tabs.delete(frame)
  }

  moveClock(ms: number): void {
    this.#ahead += ms
    for (const { moveClock } of this.#tabs.values()) moveClock(ms)
  }

  /** Removes what outlives the frames: their databases, and the sandbox's session and cookie. */
  erase(): void {
    const signOut = { method: 'POST', keepalive: true, signal: null }
    this.sandbox.fetch('/auth/sign-out', signOut).catch(() => undefined)
    this.databases.end()
  }

  #emitStorageEvent(writer: Frame, change: StorageEventInit): void {
    for (const frame of this.#tabs.keys()) {
      if (frame === writer) continue
      frame.setTimeout(() => frame.dispatchEvent(new frame.StorageEvent('storage', change)))
    }
  }
}
