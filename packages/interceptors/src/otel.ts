export { withTracing, type TracingOptions } from './observing/with-tracing.ts'
