import type { UserConfig } from 'tsdown'

/** The build that every published package shares. */
export function library(entry: string[], overrides?: UserConfig): UserConfig {
  return {
    entry,
    platform: 'neutral',
    target: 'es2022',
    dts: { sourcemap: true },
    sourcemap: true,
    ...overrides,
  }
}
