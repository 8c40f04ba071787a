// What a demonstration imports.
export { demonstrate } from './demonstrate.ts'
export { atLeast, atMost, between, containing, matching } from './expectations.ts'
export { endOf, failureOf } from './failure.ts'
export { histogram } from './histogram.ts'
export { gapsOf, statusesOf } from './received.ts'
export { times } from './times.ts'
