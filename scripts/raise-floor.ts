// Makes a package need a sibling as it is now, with a changeset that says so: `raise-floor nuxt interceptors`.
import { inc } from 'semver'
import { writeFiles } from './lib/run.ts'
import { publishedPackages, root, type Package } from './lib/workspace.ts'
import { waitingChangesets } from './release/changesets.ts'
import { readReleasedExports } from './release/released-exports.ts'

function packageNamed(id: string | undefined): Package {
  const packages = publishedPackages()
  const found = packages.find((item) => item.id === id)
  if (found) return found
  const ids = packages.map((item) => item.id).join(', ')
  console.error(`Usage: pnpm raise-floor <package> <sibling>, each one of: ${ids}`)
  process.exit(1)
}

const [dependent, sibling] = [packageNamed(process.argv[2]), packageNamed(process.argv[3])]
const { name } = sibling.manifest
let { version } = sibling.manifest

// What is new has no version yet. The next patch number stands for it: the checkout and its tarballs
// then meet the floor, no earlier release does, and the waiting changesets take it higher.
const hasChanged = waitingChangesets().some(({ bumps }) => bumps.has(name))
const isUnreleased = hasChanged && version in readReleasedExports(sibling)
if (isUnreleased) {
  version = inc(version, 'patch')!
  writeFiles(sibling.folder, { 'package.json': { ...sibling.manifest, version } })
}

const peerDependencies = { ...dependent.manifest.peerDependencies, [name]: `>=${version}` }
writeFiles(dependent.folder, { 'package.json': { ...dependent.manifest, peerDependencies } })

const needed = hasChanged
  ? `the \`${name}\` that is released with it, or a later one`
  : `\`${name}\` ${version} or later`
const file = `.changeset/2-upgrade-${dependent.id}-needs-${sibling.id}.md`
writeFiles(root, {
  [file]: `---\n'${dependent.manifest.name}': minor\n---\n\n**Upgrade:** it now needs ${needed}.\n`,
})
console.log(`${dependent.id} needs ${name} >=${version}. Add the reason to ${file}.`)
