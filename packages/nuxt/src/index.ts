export { default, type ModuleOptions } from './module.ts'
export type { SeawallConfig, SeawallContext } from './runtime/config.ts'

// An augmentation does not reach an interface through a re-export.
/** Augment it to type `useApi()` by `paths`, from openapi-typescript, and the session's `user`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface SeawallTypes {}
