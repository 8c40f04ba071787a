// Makes sure that the tests have Chromium, redis-server and Postgres, or fails with the line to type.
import { findChromium, findPostgres, onPath } from '@seawall/test-support/tools'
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
  ...(findPostgres() ? [] : ['postgresql']),
])

if (!findChromium()) runInstaller('playwright', 'install', 'chromium')
if (!findChromium())
  fail('Chromium', 'npx pnpm@12.30.1 exec playwright install --with-deps chromium')

const mac = process.platform === 'darwin'
if (!findRedis())
  fail('redis-server', mac ? 'brew install redis' : 'sudo apt-get install redis-server')
if (!findPostgres())
  fail('Postgres', mac ? 'brew install postgresql' : 'sudo apt-get install postgresql')
