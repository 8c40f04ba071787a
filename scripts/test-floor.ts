// Runs each package's tests on the oldest versions that its peer ranges allow, in a copy of the checkout.
// Arguments name the packages to test, by their folders. The default is all.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, scratchFolder, writeFiles } from './lib/run.ts'
import { publishedPackages, root, type Manifest, type Package } from './lib/workspace.ts'

type Versions = Record<string, string>

/** What the tests use beside a peer, in the version that goes with that peer's floor. */
const companions: Record<string, Versions> = {
  pinia: { '@pinia/testing': '0.1.7', 'pinia-plugin-persistedstate': '4.2.0' },
}

/** Their ranges admit any version, so that an app with an older one can still install the rest of the package. */
const documentedFloors: Versions = { '@pinia/colada': '1.0.0', '@tanstack/vue-query': '5.90.2' }

/** The version at which each outside peer's range begins. */
function floorOf({ peerDependencies = {} }: Manifest): Versions {
  const outside = Object.entries(peerDependencies).filter(([name]) => !name.startsWith('@seawall/'))
  return Object.fromEntries(
    outside.map(([name, range]) => {
      const version = documentedFloors[name] ?? /\d+\.\d+\.\d+/.exec(range)?.[0]
      if (!version)
        throw new Error(`The range of ${name} must begin with a whole version: ${range}`)
      return [name, version]
    }),
  )
}

function copyCheckout(): string {
  const copy = scratchFolder()
  const listing = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const path of listing.split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(copy, path))
  }
  return copy
}

/** A package's tests run its siblings' source, so all packages get one version: the highest floor. */
function sharedFloor(packages: Package[]): Versions {
  const entries = packages.flatMap(({ manifest }) => Object.entries(floorOf(manifest)))
  entries.sort(([, a], [, b]) => a.localeCompare(b, 'en', { numeric: true }))
  return Object.fromEntries(entries)
}

/** Pins the package's own floor, and the shared one for whatever else it uses. */
function pin({ folder, manifest }: Package, shared: Versions): void {
  const wanted = { ...shared, ...floorOf(manifest) }
  for (const peer of Object.keys(wanted)) Object.assign(wanted, companions[peer])
  const pinned = (versions: Versions = {}): Versions =>
    Object.fromEntries(
      Object.entries(versions).map(([name, range]) => [name, wanted[name] ?? range]),
    )
  writeFiles(folder, {
    'package.json': {
      ...manifest,
      dependencies: pinned(manifest.dependencies),
      devDependencies: pinned(manifest.devDependencies),
    },
  })
}

/** Throws unless the floor is what the package really has. */
function describeInstalled({ folder, manifest }: Package): string {
  const peers = Object.entries(floorOf(manifest)).map(([name, floor]) => {
    const file = join(folder, 'node_modules', name, 'package.json')
    const { version } = JSON.parse(readFileSync(file, 'utf8')) as Manifest
    if (version !== floor) throw new Error(`${manifest.name} has ${name} ${version}, not ${floor}`)
    return `${name} ${version}`
  })
  return `${manifest.name} on ${peers.join(', ')}`
}

const copy = copyCheckout()
// Nuxt brings its own Vue and router, and its own tests take minutes.
const packages = publishedPackages(copy).filter(({ id }) => id !== 'nuxt')
const testable = packages.filter(({ manifest }) => Object.keys(floorOf(manifest)).length)
const asked = process.argv.slice(2)
const unknown = asked.find((name) => !testable.some(({ id }) => id === name))
if (unknown) throw new Error(`${unknown} is not one of: ${testable.map(({ id }) => id).join(', ')}`)

const shared = sharedFloor(packages)
for (const item of packages) pin(item, shared)
run(copy, 'pnpm', 'install', '--no-frozen-lockfile')

const results = testable
  .filter(({ id }) => !asked.length || asked.includes(id))
  .map((item) => {
    const title = describeInstalled(item)
    console.log(`\n${title}`)
    const { status } = spawnSync('pnpm', ['test'], { cwd: item.folder, stdio: 'inherit' })
    return { title, hasPassed: status === 0 }
  })

for (const { title, hasPassed } of results) console.log(`${hasPassed ? 'ok  ' : 'FAIL'} ${title}`)
if (results.some(({ hasPassed }) => !hasPassed)) {
  console.log(`The copy stays in ${copy}`)
  process.exitCode = 1
}
