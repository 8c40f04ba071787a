export { createSender, type PinnedContext, type SenderOptions } from './queue/create-sender.ts'
export { createUploadQueue } from './queue/create-upload-queue.ts'
export type {
  QueueProgress,
  SendContext,
  UploadItem,
  UploadQueue,
  UploadQueueOptions,
  UploadSender,
  UploadStatus,
} from './queue/types.ts'
export { buildFormData, type UploadFields } from './send/form-data.ts'
export type { Progress } from './send/progress.ts'
export { uploadFiles, type UploadFilesOptions } from './send/upload-files.ts'
export { inspectFile } from './validation/inspect-file.ts'
export type { Refusal, RefusalCode, RefusalParams, ValidationResult } from './validation/result.ts'
export { acceptAttribute, sizeBase, type FileInfo, type UploadRules } from './validation/rules.ts'
export { validateFile } from './validation/validate-file.ts'
export { validateFiles } from './validation/validate-files.ts'
