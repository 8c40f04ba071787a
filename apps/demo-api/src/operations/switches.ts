import type { FlagRule } from '@seawall/resilience'
import { defaultFlags } from '../contract/index.ts'
import type { Database } from '../database/database.ts'
import type { Scope } from '../storm/scope.ts'

type Flags = Record<string, FlagRule>

/** What an operator has set for one visitor or sandbox. It outlasts a restart. */
interface Switches {
  notice: string
  /** Those that were changed, so that the others follow the defaults of a later release. */
  flags: Partial<Flags>
}

function read(db: Database, { id }: Scope): Switches {
  const row = db.get<{ notice: string; flags: string }>(
    'SELECT * FROM switches WHERE scope = ?',
    id,
  )
  return { notice: row?.notice ?? '', flags: JSON.parse(row?.flags ?? '{}') as Flags }
}

export function changeSwitches(db: Database, scope: Scope, changes: Partial<Switches>): void {
  db.transaction(() => {
    const old = read(db, scope)
    const flags = JSON.stringify({ ...old.flags, ...changes.flags })
    db.run('REPLACE INTO switches VALUES (?, ?, ?)', scope.id, changes.notice ?? old.notice, flags)
  })
}

export const readNotice = (db: Database, scope: Scope): string => read(db, scope).notice

export const readFlags = (db: Database, scope: Scope): Flags => ({
  ...defaultFlags,
  ...read(db, scope).flags,
})
