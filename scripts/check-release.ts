// Fails when a package uses a sibling's export that its floor lacks, or a changeset would read badly.
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { publishedPackages } from './lib/workspace.ts'
import { changesetProblems, waitingChangesets } from './release/changesets.ts'
import { floorProblems, usesIn } from './release/floors.ts'
import { readReleasedExports } from './release/released-exports.ts'

const packages = publishedPackages()
const released = new Map(packages.map((item) => [item.manifest.name, readReleasedExports(item)]))

const problems = waitingChangesets().flatMap(changesetProblems)
for (const { folder, manifest } of packages) {
  const sources = globSync(join(folder, 'src/**/*.ts')).filter(
    (file) => !/\.test(-d)?\.ts$/.test(file),
  )
  const uses = sources.flatMap((file) => usesIn(readFileSync(file, 'utf8')))
  problems.push(...floorProblems(manifest, uses, (sibling) => released.get(sibling) ?? {}))
}

if (problems.length > 0) {
  console.error(problems.join('\n'))
  process.exitCode = 1
} else console.log(`ok   the floors of ${packages.length} packages, and the waiting changesets`)
