import { existsSync, globSync } from 'node:fs'
import { join } from 'node:path'
import { playwright } from '@vitest/browser-playwright'
import { defaultClientConditions, defaultServerConditions, mergeConfig } from 'vite'
import type { TestProjectInlineConfiguration, ViteUserConfig } from 'vitest/config'
import { chromiumOptions } from './tools.ts'

const source = '@seawall/source'
const typeTests = 'tsconfig.type-tests.json'
const inChromium = '{src,test}/**/*.{browser,contract}.test.ts'

/**
 * The test set-up of one package. A file's name says where it runs: `*.test.ts` in Node,
 * `*.browser.test.ts` in Chromium, `*.contract.test.ts` in both. `*.test-d.ts` files are type
 * tests, and run where the package has a `tsconfig.type-tests.json`.
 */
export function defineTests(root: string, overrides: ViteUserConfig = {}): ViteUserConfig {
  const node: TestProjectInlineConfiguration = {
    extends: true,
    test: {
      name: 'node',
      include: ['{src,test}/**/*.test.ts'],
      exclude: ['**/node_modules/**', '**/*.browser.test.ts'],
      typecheck: { enabled: existsSync(join(root, typeTests)), tsconfig: typeTests },
    },
  }
  const chromium: TestProjectInlineConfiguration = {
    extends: true,
    test: {
      name: 'chromium',
      include: [inChromium],
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: chromiumOptions() }),
        instances: [{ browser: 'chromium' }],
      },
    },
  }
  const config: ViteUserConfig = {
    root,
    resolve: { conditions: [source, ...defaultClientConditions] },
    ssr: {
      resolve: { conditions: [source, ...defaultServerConditions.filter((c) => c !== 'module')] },
    },
    test: {
      globalSetup: [join(import.meta.dirname, 'script-server.ts')],
      // Generous, because a limit here guards against a hang and never measures speed.
      testTimeout: 60_000,
      hookTimeout: 60_000,
      expect: { poll: { timeout: 15_000, interval: 20 } },
      projects: globSync(inChromium, { cwd: root }).length ? [node, chromium] : [node],
    },
  }
  return mergeConfig(config, overrides)
}
