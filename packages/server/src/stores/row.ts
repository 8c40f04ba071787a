import type { KeyRecord } from './store.ts'

/** The version of the stored format. Each row carries its own. */
const format = 1

export const table = 'seawall_idempotency_keys'

/** The columns of a `Row`. */
export const rowColumns = 'format, fingerprint, status, headers, body'

export interface Row extends Omit<KeyRecord, 'headers'> {
  format: number
  /** As JSON. */
  headers: string
}

export function recordOf(row: Row | undefined): KeyRecord | undefined {
  if (!row) return undefined
  if (row.format !== format) {
    throw new Error(`This key is stored in format ${row.format}. Upgrade @seawall/server.`)
  }
  const { fingerprint, status, body } = row
  return { fingerprint, status, headers: JSON.parse(row.headers) as KeyRecord['headers'], body }
}

/** In the order of `rowColumns`. */
export function rowValues(record: KeyRecord): (string | number | Uint8Array)[] {
  return [format, record.fingerprint, record.status, JSON.stringify(record.headers), record.body]
}
