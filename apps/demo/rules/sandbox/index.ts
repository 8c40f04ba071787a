// What a demonstration imports to work the shop.
export { override, type Frame } from './frame.ts'
export * from './journeys.ts'
export * from './removals.ts'
