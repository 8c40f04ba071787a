export { withTracing, type TracingOptions } from './with-tracing.ts'
