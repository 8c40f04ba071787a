import { DatabaseSync, type SQLInputValue, type StatementSync } from 'node:sqlite'
import { migrations } from './migrations.ts'

export class Database {
  readonly connection: DatabaseSync
  readonly #statements = new Map<string, StatementSync>()

  /** Opens or creates the file, and brings it to the present version. */
  constructor(path: string) {
    this.connection = new DatabaseSync(path, { timeout: 5000 })
    const version = this.get<{ user_version: number }>('PRAGMA user_version')!.user_version
    if (version > migrations.length) {
      this.close()
      throw new Error(`${path} has version ${version}, and this server knows ${migrations.length}`)
    }
    this.connection.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL')
    migrations.slice(version).forEach((migration, index) => {
      const sql = `${migration}; PRAGMA user_version = ${version + index + 1}`
      this.transaction(() => this.connection.exec(sql))
    })
  }

  get<Row>(sql: string, ...values: SQLInputValue[]): Row | undefined {
    return this.#prepare(sql).get(...values) as Row | undefined
  }

  all<Row>(sql: string, ...values: SQLInputValue[]): Row[] {
    return this.#prepare(sql).all(...values) as Row[]
  }

  /** `source` is what follows FROM. */
  count(source: string, ...values: SQLInputValue[]): number {
    return this.get<{ total: number }>(`SELECT count(*) AS total FROM ${source}`, ...values)!.total
  }

  /** Returns how many rows changed. */
  run(sql: string, ...values: SQLInputValue[]): number {
    return Number(this.#prepare(sql).run(...values).changes)
  }

  /** `work` is synchronous, so no other request can run inside the transaction. */
  transaction<T>(work: () => T): T {
    this.connection.exec('BEGIN IMMEDIATE')
    try {
      const result = work()
      this.connection.exec('COMMIT')
      return result
    } catch (error) {
      if (this.connection.isTransaction) this.connection.exec('ROLLBACK')
      throw error
    }
  }

  close(): void {
    this.connection.close()
  }

  #prepare(sql: string): StatementSync {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.connection.prepare(sql))
    return this.#statements.get(sql)!
  }
}
