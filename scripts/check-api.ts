// Fails when a program written against the released API, which each api.snap holds, would not
// compile against the build. `--update` then makes the build the released API.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findBreaks } from './api/find-breaks.ts'
import { formatSnapshot, parseSnapshot, takeSnapshot, type Side } from './api/snapshot.ts'
import { publishedPackages } from './lib/workspace.ts'
import { waitingChangesets } from './release/changesets.ts'
import { recordRelease } from './release/released-exports.ts'

const released: Side = new Map()
const current: Side = new Map()
for (const item of publishedPackages()) {
  const { folder, manifest } = item
  const file = join(folder, 'api.snap')
  current.set(manifest.name, { folder, snapshot: takeSnapshot(item) })
  if (!existsSync(file)) continue
  released.set(manifest.name, { folder, snapshot: parseSnapshot(readFileSync(file, 'utf8')) })
}

const breaks = findBreaks(released, current)
if (breaks.length > 0) {
  console.error(
    ['A program written against the release would no longer compile:', ...breaks].join('\n  '),
  )
  process.exitCode = 1
} else if (process.argv.includes('--update')) {
  for (const { folder, snapshot } of current.values()) {
    writeFileSync(join(folder, 'api.snap'), formatSnapshot(snapshot))
  }
  // With changesets still waiting, the build is not what the manifest's version stands for.
  if (waitingChangesets().length === 0) publishedPackages().forEach(recordRelease)
} else console.log(`ok   the API of ${released.size} released packages`)
