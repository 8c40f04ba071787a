// What the app may observe of the API layer. Calls are made through `./client.ts`.
export { recentCalls, type CallRecord, type Span } from './call-log.ts'
export { monitor } from './monitor.ts'
