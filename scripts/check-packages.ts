// Checks each built package as it would be published, with publint and attw, and that its pages are in it.
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { run, scratchFolder } from './lib/run.ts'
import { publishedPackages } from './lib/workspace.ts'
import { missingFrom } from './release/tarball.ts'

const scratch = scratchFolder()

for (const { id, folder, entries, manifest } of publishedPackages()) {
  const missing = ['engines', 'keywords', 'types'].filter((field) => !(field in manifest))
  if (missing.length > 0) throw new Error(`The manifest of ${id} lacks ${missing.join(' and ')}.`)
  const tarball = join(scratch, `${id}.tgz`)
  run(folder, 'pnpm', 'pack', '--config.ignore-scripts=true', '--out', tarball)
  const unpacked = mkdtempSync(join(scratch, id))
  run(unpacked, 'tar', '--extract', '--gzip', '--strip-components=1', '--file', tarball)
  const absent = missingFrom(unpacked)
  if (absent.length > 0) throw new Error(`The tarball of ${id} lacks:\n${absent.join('\n')}`)
  run(scratch, 'publint', 'run', tarball, '--strict')
  run(
    scratch,
    'attw',
    tarball,
    // The packages are ES modules. Their types must still be found under `moduleResolution: node`.
    '--ignore-rules',
    'cjs-resolves-to-esm',
    '--no-definitely-typed',
    '--entrypoints',
    ...entries.map(([subpath]) => subpath),
  )
  console.log(`ok   ${id}`)
}
