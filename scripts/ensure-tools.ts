// Makes sure that the tests have Chromium and redis-server, or fails with the line to type.
import { findChromium, onPath } from '@seawall/test-support/tools'
import { fail, installFromDebian, runInstaller } from './lib/install.ts'

const findRedis = (): string | undefined => onPath('redis-server')

if (process.env.CHROMIUM_PATH && findChromium() !== process.env.CHROMIUM_PATH) {
  fail(
    `Chromium, which is not at CHROMIUM_PATH (${process.env.CHROMIUM_PATH})`,
    'unset CHROMIUM_PATH',
  )
}

installFromDebian([
  ...(findChromium() ? [] : ['chromium']),
  ...(findRedis() ? [] : ['redis-server']),
])

if (!findChromium()) runInstaller('playwright', 'install', 'chromium')
if (!findChromium())
  fail('Chromium', 'npx pnpm@12.30.1 exec playwright install --with-deps chromium')
if (!findRedis()) {
  const mac = process.platform === 'darwin'
  fail('redis-server', mac ? 'brew install redis' : 'sudo apt-get install redis-server')
}
