import type { ApiError } from '@seawall/api-client'
import type { UploadItem, UploadStatus } from '../queue/types.ts'

export type UploadAction = 'pause' | 'resume' | 'retry' | 'cancel' | 'remove'

/** The words of `UploadProgress`. `finishing` is the wait for the server after the last byte. */
export type UploadLabels = Record<UploadStatus | UploadAction | 'finishing' | 'duplicate', string>

export const defaultLabels: UploadLabels = {
  queued: 'Waiting',
  uploading: 'Uploading',
  finishing: 'Finishing',
  paused: 'Paused',
  done: 'Uploaded',
  failed: 'Failed',
  cancelled: 'Cancelled',
  refused: 'Not accepted',
  duplicate: 'Added before',
  pause: 'Pause',
  resume: 'Resume',
  retry: 'Retry',
  cancel: 'Cancel',
  remove: 'Remove',
}

/** What can be done in each status: first to go on or hold, then to give up. */
export const actionsByStatus: Record<UploadStatus, [UploadAction | undefined, UploadAction]> = {
  queued: ['pause', 'cancel'],
  uploading: ['pause', 'cancel'],
  paused: ['resume', 'cancel'],
  failed: ['retry', 'remove'],
  cancelled: ['retry', 'remove'],
  done: [undefined, 'remove'],
  refused: [undefined, 'remove'],
}

export function statusText({ status, percent }: UploadItem, labels: UploadLabels): string {
  return labels[status === 'uploading' && percent === 100 ? 'finishing' : status]
}

export function errorText(item: UploadItem): string | undefined {
  if (item.status === 'refused') return item.refusal.error
  return item.status === 'failed' ? reasonFor(item.error) : undefined
}

/** What the client says where the answer has no message. */
const noReason = /^The request failed with status \d+\.$/

/** The message, and then what the server said of each field. */
function reasonFor({
  message,
  fieldErrors = {},
}: Error & Partial<Pick<ApiError, 'fieldErrors'>>): string {
  const details = [...new Set(Object.values(fieldErrors).flat())]
  if (details.length && noReason.test(message)) return details.join(' ')
  return [message, ...details.filter((detail) => !message.includes(detail))].join(' ')
}
