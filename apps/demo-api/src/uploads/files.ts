import { createHash } from 'node:crypto'
import { createReadStream, mkdirSync, openAsBlob, statSync } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { inspectFile, type ValidationResult } from '@seawall/file-upload'
import {
  unfinishedUploadLifetime,
  uploadRules,
  type StoredFile,
  type UnfinishedUpload,
} from '../contract/index.ts'
import { randomId } from '../crypto.ts'
import type { Database } from '../database/database.ts'
import { notFound, Refusal } from '../http/problem.ts'
import { checkQuota } from './quota.ts'

export const tusPath = '/api/uploads/tus'

interface Row extends Omit<StoredFile, 'fields' | 'createdAt' | 'sha256'> {
  /** `null` until the file is whole and checked. */
  sha256: string | null
  fields: string
  created_at: string
}

/** A file whose bytes have passed the rules. */
export type Inspected = Pick<StoredFile, 'id' | 'name' | 'size' | 'sha256'>

export function accept(result: ValidationResult): void {
  if (result.valid) return
  const status =
    { FILE_TOO_LARGE: 413, TOO_MANY_FILES: 413, FILE_EMPTY: 422 }[result.code as string] ?? 415
  throw new Refusal(status, result.code, result.error)
}

/** Files lie under generated names. Each has its row before its first byte, and whatever has none is swept. */
export class Files {
  readonly directory: string
  readonly #db: Database

  constructor(db: Database, dataDir: string) {
    this.#db = db
    this.directory = join(dataDir, 'uploads')
    mkdirSync(this.directory, { recursive: true })
  }

  pathOf(id: string): string {
    return join(this.directory, id)
  }

  /** Returns the new file's id. A `size`, which a resumable upload knows, is reserved in the quota. */
  begin(user: string, name: string, size = 0): string {
    const id = randomId()
    const cleanName = name
      .normalize()
      .replace(/^.*[/\\]/s, '')
      .replace(/\p{Cc}/gu, '')
      .toWellFormed()
      .slice(-255)
    this.#db.transaction(() => {
      this.#db.run(
        "INSERT INTO files VALUES (?, ?, ?, ?, NULL, '{}', ?)",
        id,
        user,
        cleanName,
        size,
        new Date().toISOString(),
      )
      if (size) checkQuota(this.#db, user)
    })
    return id
  }

  /** Checks the bytes on disk against the rules. */
  async inspect(user: string, id: string, type: string): Promise<Inspected> {
    const { name } = this.find(user, id)
    const file = new File([await openAsBlob(this.pathOf(id))], name, { type })
    accept(await inspectFile(file, uploadRules))
    const hash = createHash('sha256')
    for await (const chunk of createReadStream(this.pathOf(id))) hash.update(chunk as Buffer)
    return { id, name, size: file.size, sha256: hash.digest('hex') }
  }

  /** Makes a file visible. Call it in a transaction, which a full quota then undoes. */
  finish(user: string, { id, size, sha256 }: Inspected, fields: StoredFile['fields']): StoredFile {
    const values = [size, sha256, JSON.stringify(fields), id]
    this.#db.run('UPDATE files SET size = ?, sha256 = ?, fields = ? WHERE id = ?', ...values)
    checkQuota(this.#db, user)
    return describe(this.find(user, id))
  }

  find(user: string, id: string): Row {
    return (
      this.#db.get<Row>('SELECT * FROM files WHERE user_id = ? AND id = ?', user, id) ??
      notFound('file')
    )
  }

  list(user: string): StoredFile[] {
    return this.#db
      .all<Row>(
        'SELECT * FROM files WHERE user_id = ? AND sha256 IS NOT NULL ORDER BY rowid DESC',
        user,
      )
      .map(describe)
  }

  listUnfinished(user: string): UnfinishedUpload[] {
    const sql =
      'SELECT * FROM files WHERE user_id = ? AND sha256 IS NULL AND size ORDER BY rowid DESC'
    return this.#db.all<Row>(sql, user).map(({ id, name, size, created_at: createdAt }) => ({
      id,
      name,
      size,
      offset: statSync(this.pathOf(id), { throwIfNoEntry: false })?.size ?? 0,
      url: `${tusPath}/${id}`,
      createdAt,
      expiresAt: new Date(Date.parse(createdAt) + unfinishedUploadLifetime).toISOString(),
    }))
  }

  async removeUnlessFinished(id: string): Promise<void> {
    if (!this.#db.count('files WHERE id = ? AND sha256 IS NOT NULL', id)) await this.remove(id)
  }

  async remove(id: string): Promise<void> {
    this.#db.run('DELETE FROM files WHERE id = ?', id)
    // The second is where tus keeps an upload's state.
    await Promise.all([id, `${id}.json`].map((name) => rm(this.pathOf(name), { force: true })))
  }

  async sweep(): Promise<void> {
    for (const name of await readdir(this.directory)) {
      if (!this.#db.count('files WHERE id = ?', name.split('.')[0]!))
        await rm(this.pathOf(name), { force: true })
    }
  }

  /** After a crash. A multipart upload has no size until it is whole, and cannot be resumed. */
  forgetInterrupted(): void {
    this.#db.run('DELETE FROM files WHERE sha256 IS NULL AND size = 0')
  }
}

function describe({ id, name, size, sha256, fields, created_at: createdAt }: Row): StoredFile {
  return {
    id,
    name,
    size,
    sha256: sha256!,
    fields: JSON.parse(fields) as StoredFile['fields'],
    createdAt,
  }
}
