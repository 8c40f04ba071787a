export { forgetUploads } from './tus/addresses.ts'
