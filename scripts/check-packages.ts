// Checks each built package as it would be published, with publint and attw.
import { join } from 'node:path'
import { run, scratchFolder } from './lib/run.ts'
import { publishedPackages } from './lib/workspace.ts'

const scratch = scratchFolder()

for (const { id, folder, entries } of publishedPackages()) {
  const tarball = join(scratch, `${id}.tgz`)
  run(folder, 'pnpm', 'pack', '--config.ignore-scripts=true', '--out', tarball)
  run(scratch, 'publint', 'run', tarball, '--strict')
  run(
    scratch,
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--entrypoints',
    ...entries.map(([subpath]) => subpath),
  )
  console.log(`ok   ${id}`)
}
