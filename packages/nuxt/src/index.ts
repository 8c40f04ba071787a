export { default, type ModuleOptions } from './module.ts'
export type { SeawallConfig, SeawallContext } from './runtime/config.ts'
