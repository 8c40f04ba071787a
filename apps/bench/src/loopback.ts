import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

/** When the server answers 503: for a stretch of milliseconds after `startAt`, and over its capacity. */
export interface Plan {
  startAt: number
  downFrom: number
  downUntil: number
  /** Requests a second, counted by tenths. */
  capacity: number
}

export interface Server {
  url: string
  /** Sets a plan, or asks for the arrivals in each tenth of a second since. */
  send: (message: Plan | 'report') => Promise<number[]>
  stop: () => void
}

export async function startServer(): Promise<Server> {
  const child = fork(join(import.meta.dirname, 'server.ts'))
  const reply = async <T>(): Promise<T> => ((await once(child, 'message')) as [T])[0]
  return {
    url: `http://127.0.0.1:${await reply<number>()}`,
    send(message) {
      child.send(message)
      return reply()
    },
    stop: () => child.disconnect(),
  }
}
