export { connectQueryClient } from './query-libraries/connect-query-client.ts'
export type { BridgeOptions } from './query-libraries/bridge.ts'
