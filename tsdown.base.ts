import type { UserConfig } from 'tsdown'
import { dropReasonsInProduction } from './scripts/build/reasons-in-development.ts'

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

/** The same for the `browser` condition, in `dist/browser`. It shares the default build's types. */
export function forBrowser(config: UserConfig): UserConfig {
  const reasons = {
    name: 'reasons-in-development',
    transform(code: string, file: string) {
      const changed = dropReasonsInProduction(code, file)
      return (
        changed && {
          code: changed.toString(),
          map: changed.generateMap({ hires: 'boundary' }).toString(),
        }
      )
    },
  }
  return {
    ...config,
    outDir: 'dist/browser',
    dts: false,
    plugins: [reasons],
    inputOptions: { resolve: { conditionNames: ['browser', 'import', 'default'] } },
  }
}
