export { tusSender, type TusOptions, type TusResult } from './tus/tus-sender.ts'
