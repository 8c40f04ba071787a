export { tusSender, type TusOptions, type TusResult, type TusSender } from './tus/tus-sender.ts'
export type { UnfinishedUpload } from './tus/unfinished.ts'
