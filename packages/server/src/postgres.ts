export { postgresStore, type PostgresStoreOptions } from './stores/postgres/postgres-store.ts'
export { createTableSql } from './stores/postgres/table.ts'
