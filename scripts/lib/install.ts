import { spawnSync } from 'node:child_process'
import { onPath } from '@seawall/test-support/tools'

/** Runs an installer where the user can see it. What counts is whether the tool is there afterwards. */
export function runInstaller(command: string, ...args: string[]): void {
  console.log(`> ${command} ${args.join(' ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  spawnSync(command, args, { stdio: 'inherit', env })
}

/** Does nothing without root or apt. */
export function installFromDebian(packages: string[], { withRecommended = false } = {}): void {
  if (!packages.length || process.getuid?.() !== 0 || !onPath('apt-get')) return
  runInstaller('apt-get', 'update', '-qq')
  const lean = withRecommended ? [] : ['--no-install-recommends']
  runInstaller('apt-get', 'install', '-y', '-qq', ...lean, ...packages)
}

export function fail(missing: string, line: string): never {
  console.error(`The tests need ${missing}, and it could not be installed. Type:\n\n  ${line}\n`)
  process.exit(1)
}
