// Installs the packed packages as a team would, in empty folders outside the checkout.
import { match } from 'node:assert'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { examplesIn } from './lib/examples.ts'
import { nuxtApp } from './lib/nuxt-app.ts'
import { run, scratchFolder, writeFiles } from './lib/run.ts'
import { vueApp } from './lib/vue-app.ts'
import { publishedPackages, root, type Package } from './lib/workspace.ts'

const scratch = scratchFolder()
const packages = publishedPackages()
const tarballs = new Map(
  packages.map(({ id, manifest }) => [manifest.name, join(scratch, `${id}.tgz`)]),
)

function project(name: string, files: Record<string, string | object> = {}): string {
  return writeFiles(join(scratch, name), {
    'package.json': { private: true, type: 'module' },
    ...files,
  })
}

const exampleOf = ({ folder }: Package): string => examplesIn(join(folder, 'README.md'))[0]!.code

/** What to install for a package's peers: those that its example needs at their newest, or all at their lowest. */
function peersOf(item: Package, lowest: boolean): string[] {
  const { manifest } = item
  const isNeeded = (name: string): boolean =>
    !manifest.peerDependenciesMeta?.[name]?.optional || exampleOf(item).includes(`from '${name}'`)
  return Object.entries(manifest.peerDependencies ?? {})
    .filter(([name]) => lowest || isNeeded(name))
    .map(
      ([name, range]) =>
        tarballs.get(name) ?? `${name}@${(lowest && /\d+\.\d+\.\d+/.exec(range)?.[0]) || range}`,
    )
}

function runExample(item: Package, name: string, install: (folder: string) => void): string {
  const folder = project(`${item.id}-${name}`, {
    'example.ts': exampleOf(item),
  })
  install(folder)
  run(folder, process.execPath, 'example.ts')
  console.log(`ok   ${item.id}: ${name}`)
  return folder
}

run(root, 'pnpm', 'build:packages')
for (const { folder, manifest } of packages) {
  run(folder, 'pnpm', 'pack', '--config.ignore-scripts=true', '--out', tarballs.get(manifest.name)!)
}

// The module has no example that runs without an app. It gets one below.
const libraries = packages.filter(({ id }) => id !== 'nuxt')
const tarballsOf = (items: Package[]): string[] =>
  items.map(({ manifest }) => tarballs.get(manifest.name)!)

for (const item of libraries) {
  const { name } = item.manifest
  const tarball = tarballs.get(name)!
  runExample(item, 'npm', (folder) =>
    run(folder, 'npm', 'install', tarball, ...peersOf(item, false)),
  )
  runExample(item, 'pnpm', (folder) => run(folder, 'pnpm', 'add', tarball, ...peersOf(item, false)))
  // The oldest versions need not accept each other: Pinia 2.3.0 asks for Vue 3.5.11.
  const lowest = runExample(item, 'lowest-peers', (folder) =>
    run(folder, 'npm', 'install', '--force', tarball, ...peersOf(item, true)),
  )
  const imports = item.entries.map(([subpath]) => `import '${name}${subpath.slice(1)}'`)
  run(lowest, process.execPath, '--input-type=module', '-e', imports.join('\n'))
}

// This takes the last commit, and builds the package on the way.
const client = packages.find(({ id }) => id === 'api-client')!
runExample(client, 'git', (folder) => {
  const url = `git+${pathToFileURL(root).href}`
  writeFiles(folder, {
    'pnpm-workspace.yaml': `allowBuilds:\n  '${client.manifest.name}@${url}': true\n`,
  })
  run(folder, 'pnpm', 'add', `${url}#path:packages/${client.id}`)
})

const app = project('vue-app', vueApp)
run(
  app,
  'npm',
  'install',
  ...tarballsOf(libraries),
  'vue',
  'pinia',
  'vite',
  '@vitejs/plugin-vue',
  'vue-tsc',
  'typescript@~6.0',
  'eslint',
)
run(app, 'npx', 'vue-tsc')
run(app, 'npx', 'eslint', 'src')
run(app, 'npx', 'vite', 'build')
console.log('ok   a Vite and Vue app type-checks, lints and builds')

const site = project('nuxt-app', nuxtApp)
const forNuxt = packages.filter(({ id }) =>
  ['nuxt', 'api-client', 'interceptors', 'resilience'].includes(id),
)
run(site, 'npm', 'install', ...tarballsOf(forNuxt), 'nuxt@4')
run(site, 'npx', 'nuxt', 'build')
match(readFileSync(join(site, '.output/public/index.html'), 'utf8'), /<p>Calm sea<\/p>/)
console.log('ok   a Nuxt app builds, and renders what it has fetched')
