import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Scope } from '../user-scope.ts'
import type { PersistError } from './error.ts'

/** Web storage, or anything like it. Each method may return a promise. */
export interface PersistStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
  /** Lets `resetStores` find stored copies. Without it, a list is kept under `seawall:stores`. */
  listKeys?(): string[] | PromiseLike<string[]>
}

export interface PersistOptions<Key extends string = string> {
  /**
   * Raise it when the shape of the state changes.
   * @default 1
   */
  version?: number
  /** Turns older state into today's. What pinia-plugin-persistedstate stored is version 0. */
  migrate?(
    this: void,
    state: Record<string, unknown>,
    fromVersion: number,
  ): object | PromiseLike<object>
  /** @default all of the state */
  pick?: readonly Key[]
  /**
   * Fields that are never stored. `'account.password'` names one inside an object.
   * @default none
   */
  omit?: readonly (Key | `${Key}.${string}`)[]
  /** Any Standard Schema. It checks the stored fields, after `migrate`. */
  schema?: StandardSchemaV1
  /**
   * Give web storage as `() => sessionStorage`: merely naming it throws where it is blocked.
   * @default localStorage, and none on a server
   */
  storage?: PersistStorage | (() => PersistStorage)
  /**
   * Names the user, or gives `undefined` for a visitor. It may return a promise. What one user
   * stored is never restored for another, and a visitor's copy passes to whoever signs in.
   * @default none, and the copy is the browser's
   */
  scope?: Scope
  /** @default the store's id */
  key?: string
  /**
   * Milliseconds after the last write at which the stored copy expires.
   * @default never
   */
  ttl?: number
  /**
   * Follow what other tabs write.
   * @default false
   */
  sync?: boolean
  /** @default console.warn */
  onError?: (error: PersistError) => void
}
