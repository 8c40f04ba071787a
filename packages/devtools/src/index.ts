import { createDevtools as createWorking } from './create-devtools.ts'
import { calmSwitches } from './switches/calm.ts'
import type { Devtools, DevtoolsOptions } from './types.ts'

export type { Devtools, DevtoolsOptions, Switches } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/** In a production build it does nothing, and brings nothing along. `@seawall/devtools/production` always works. */
export function createDevtools(options?: DevtoolsOptions): Devtools {
  if (process.env.NODE_ENV !== 'production') return createWorking(options)
  return { install: () => undefined, mount: () => () => undefined, switches: calmSwitches() }
}
