import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** Runs a command and returns what it printed. A failure throws, with that output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
  if (status !== 0)
    throw new Error(
      `${command} ${args.join(' ')} failed in ${cwd}\n${error?.message ?? stdout + stderr}`,
    )
  return stdout
}

/** Writes files below a folder, and returns the folder. What is not text is written as JSON. */
export function writeFiles(folder: string, files: Record<string, string | object>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
    )
  }
  return folder
}

/** A folder outside the checkout. It is removed at exit, unless the script failed. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'seawall-'))
  process.on('exit', (code) => code || rmSync(folder, { recursive: true, force: true }))
  return folder
}
