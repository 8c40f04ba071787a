import type { DatabaseSync } from 'node:sqlite'
import type { Pool, PoolClient } from 'pg'
import { expectTypeOf, it } from 'vitest'
import { idempotent, memoryStore } from '../index.ts'
import { postgresStore } from '../postgres.ts'
import { sqliteStore } from '../sqlite.ts'

declare const pool: Pool
declare const db: DatabaseSync
declare const request: Request

it('takes tx from the store, and the context from owner', () => {
  const send = idempotent(
    async (_, { tx, context }) => {
      expectTypeOf(tx).toEqualTypeOf<PoolClient>()
      expectTypeOf(context).toEqualTypeOf<{ user: string }>()
      return new Response()
    },
    { store: postgresStore(pool), owner: (_: Request, context: { user: string }) => context.user },
  )
  // @ts-expect-error The context is missing.
  void send(request)
})

it('takes an owner that names the type of the context alone', () => {
  idempotent((_, { key }) => new Response(key), {
    store: memoryStore(),
    owner: (_, user: string) => user,
  })
})

it('needs no context where none is used', () => {
  const send = idempotent(() => new Response(), { store: memoryStore(), owner: () => 'a' })
  expectTypeOf(send(request)).toEqualTypeOf<Promise<Response>>()
})

it('wants a synchronous handler on SQLite', () => {
  // @ts-expect-error It waits.
  idempotent(async () => new Response(), { store: sqliteStore(db), owner: () => 'a' })
})
