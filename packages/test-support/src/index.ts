export { failure } from './failure.ts'
export { script, type Received, type Reply, type Script } from './script.ts'
export { fuzzing } from './seeded.ts'
