export { seawallPlugin } from './query-libraries/seawall-plugin.ts'
export type { BridgeOptions } from './query-libraries/bridge.ts'
