export { createDevtools } from './create-devtools.ts'
export type { Devtools, DevtoolsOptions, Switches } from './types.ts'
