import { uploadQuota } from '../contract/index.ts'
import type { Database } from '../database/database.ts'
import { Refusal } from '../http/problem.ts'

/** Throws if the user's files are over the quota. A form that is still arriving has no size, and does not count. */
export function checkQuota(db: Database, user: string): void {
  const { files, bytes } = db.get<{ files: number; bytes: number }>(
    'SELECT count(*) AS files, total(size) AS bytes FROM files WHERE user_id = ? AND size',
    user,
  )!
  if (files <= uploadQuota.files && bytes <= uploadQuota.bytes) return
  const limit =
    files > uploadQuota.files ? `${uploadQuota.files} files` : `${uploadQuota.bytes / 2 ** 20} MiB`
  const detail = `Your storage holds at most ${limit}, unfinished uploads included. Delete some first.`
  throw new Refusal(413, 'STORAGE_FULL', detail)
}
