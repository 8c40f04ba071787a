// Makes sure that the tests have Chromium and redis-server, or fails with the line to type.
import { spawnSync } from 'node:child_process'
import { findChromium, onPath } from '@seawall/test-support/tools'

function run(command: string, ...args: string[]): boolean {
  console.log(`> ${command} ${args.join(' ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0
}

function fail(missing: string, line: string): never {
  console.error(`The tests need ${missing}, and it could not be installed. Type:\n\n  ${line}\n`)
  process.exit(1)
}

const findRedis = (): string | undefined => onPath('redis-server')

if (process.env.CHROMIUM_PATH && findChromium() !== process.env.CHROMIUM_PATH) {
  fail(
    `Chromium, which is not at CHROMIUM_PATH (${process.env.CHROMIUM_PATH})`,
    'unset CHROMIUM_PATH',
  )
}

const packages = [...(findChromium() ? [] : ['chromium']), ...(findRedis() ? [] : ['redis-server'])]
if (packages.length && process.getuid?.() === 0 && onPath('apt-get')) {
  run('apt-get', 'update', '-qq')
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...packages)
}

if (!findChromium()) run('playwright', 'install', 'chromium')
if (!findChromium())
  fail('Chromium', 'npx pnpm@12.30.1 exec playwright install --with-deps chromium')
if (!findRedis()) {
  const mac = process.platform === 'darwin'
  fail('redis-server', mac ? 'brew install redis' : 'sudo apt-get install redis-server')
}
