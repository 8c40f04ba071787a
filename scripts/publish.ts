// Publishes the versions that the registry lacks. Provenance needs each manifest to name the
// repository that built it, so that is taken from the remote, for as long as this runs.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { repositoryUrl } from './lib/repository.ts'
import { writeFiles } from './lib/run.ts'
import { publishedPackages, root } from './lib/workspace.ts'

const remote = spawnSync('git', ['remote', 'get-url', 'origin'], { cwd: root, encoding: 'utf8' })
const url = repositoryUrl(remote.stdout ?? '')
if (!url)
  console.warn('The remote "origin" has no public address, so the packages name no repository.')

const originals = new Map<string, string>()
try {
  for (const { id, folder, manifest } of url ? publishedPackages() : []) {
    const file = join(folder, 'package.json')
    originals.set(file, readFileSync(file, 'utf8'))
    const repository = { type: 'git', url, directory: `packages/${id}` }
    writeFiles(folder, { 'package.json': { ...manifest, repository } })
  }
  const args = ['exec', 'changeset', 'publish', ...process.argv.slice(2)]
  process.exitCode = spawnSync('pnpm', args, { cwd: root, stdio: 'inherit' }).status ?? 1
} finally {
  for (const [file, text] of originals) writeFileSync(file, text)
}
