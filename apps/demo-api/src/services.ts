import type { DatabaseSync } from 'node:sqlite'
import type { Logger } from '@seawall/resilience'
import type { IdempotencyStore } from '@seawall/server'
import type { Database } from './database/database.ts'
import type { Scopes } from './storm/scope.ts'

export interface ServerOptions {
  dataDir: string
  /** The built app. It is served if the folder exists. */
  appDir?: string
  redisUrl?: string
  /** Multiplies the normal limits. */
  limitScale?: number
  /** The operator's log, which alone gets the causes of a 500. */
  log?: Logger
}

/** What the routes share. */
export interface Services extends ServerOptions {
  db: Database
  keys: IdempotencyStore<DatabaseSync, true>
  secret: string
  scopes: Scopes
  log: Logger
}
