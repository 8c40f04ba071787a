// Rehearses releases of the last commit, in a temporary clone, against a Verdaccio on loopback.
import { deepStrictEqual, doesNotMatch, match, ok, strictEqual } from 'node:assert'
import { spawn } from 'node:child_process'
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from '@seawall/test-support/node'
import { satisfies } from 'semver'
import { run, scratchFolder, writeFiles } from './lib/run.ts'
import { publishedPackages, root, type Manifest } from './lib/workspace.ts'

const scratch = scratchFolder()
const host = `127.0.0.1:${await freePort()}`
const registry = `http://${host}/`
const npmrc = `@seawall:registry=${registry}\n//${host}/:_authToken=rehearsal\n`
const clone = join(scratch, 'clone')
/** Only read as text: nothing is pushed. */
const remote = 'https://example.com/team/seawall.git'

/** On a connection of its own: `run` blocks for so long that a kept one has gone stale. */
const ask = (path: string): Promise<Response> =>
  fetch(registry + path, { headers: { connection: 'close' } })

/** It has no uplink, so nothing passes through it to another registry. */
async function startRegistry(): Promise<() => void> {
  const folder = writeFiles(join(scratch, 'verdaccio'), {
    'package.json': { private: true },
    'config.yaml': `storage: ./storage\npackages:\n  '@seawall/*': { access: $all, publish: $all }\nweb: { enable: false }\n`,
  })
  run(folder, 'npm', 'install', 'verdaccio@6')
  const args = ['node_modules/.bin/verdaccio', '--config', 'config.yaml', '--listen', host]
  const child = spawn(process.execPath, args, { cwd: folder, stdio: 'ignore' })
  for (let tries = 0; tries < 300; tries++) {
    if (await ask('-/ping').catch(() => undefined)) return () => child.kill()
    await sleep(200)
  }
  child.kill()
  throw new Error('Verdaccio did not start.')
}

/** Every `name@version` that the registry has. */
async function onRegistry(): Promise<Map<string, Manifest>> {
  const found = new Map<string, Manifest>()
  for (const name of [
    ...publishedPackages(clone).map(({ id }) => id),
    'demo',
    'demo-api',
    'bench',
    'test-support',
  ]) {
    const { versions = {} } = (await (await ask(`@seawall%2f${name}`)).json()) as {
      versions?: Record<string, Manifest>
    }
    for (const [version, manifest] of Object.entries(versions))
      found.set(`${name}@${version}`, manifest)
  }
  return found
}

/** Goes through the release manager's steps, and returns what they published. */
async function release(changeset?: string): Promise<Map<string, Manifest>> {
  const before = await onRegistry()
  if (changeset) {
    writeFiles(clone, { '.changeset/rehearsal.md': `---\n${changeset}\n---\n\nA rehearsal.\n` })
  }
  if (globSync('.changeset/*.md', { cwd: clone }).length > 0) {
    run(clone, 'pnpm', 'changeset', 'version')
    run(clone, 'pnpm', 'install', '--frozen-lockfile')
    run(clone, 'pnpm', 'api:update')
    run(clone, process.execPath, 'scripts/check-release.ts')
  }
  run(clone, 'git', 'add', '--all')
  run(clone, 'git', 'commit', '--message', 'Rehearse a release')
  run(clone, 'pnpm', 'release')
  const published = new Map([...(await onRegistry())].filter(([key]) => !before.has(key)))
  console.log(`${changeset ?? 'first release'}: ${[...published.keys()].join(', ')}`)
  return published
}

const namesOf = (published: Map<string, Manifest>): string[] =>
  [...published.keys()].map((key) => key.split('@')[0]!)

/** Each package must accept the version of each sibling that the registry has last got. */
function checkSiblings(published: Map<string, Manifest>): void {
  const versions = new Map([...published.values()].map(({ name, version }) => [name, version]))
  for (const { name, peerDependencies = {} } of published.values()) {
    for (const [peer, range] of Object.entries(peerDependencies)) {
      const version = versions.get(peer)
      if (version) ok(satisfies(version, range), `${name} wants ${peer}@${range}, not ${version}`)
    }
  }
}

/** A release of one package publishes no other, and changes no other's files. */
async function releaseAlone(id: string, bump: string): Promise<Map<string, Manifest>> {
  const published = await release(`'@seawall/${id}': ${bump}`)
  deepStrictEqual(namesOf(published), [id])
  const changed = run(clone, 'git', 'diff', '--name-only', 'HEAD~').trim().split('\n')
  deepStrictEqual(
    changed.filter((file) => !file.startsWith(`packages/${id}/`)),
    [],
  )
  return published
}

/** Each says what changed for its reader, with what needs action first. */
function checkChangelogs(): void {
  for (const { folder, manifest } of publishedPackages(clone)) {
    const text = readFileSync(join(folder, 'CHANGELOG.md'), 'utf8')
    const newest = text.split(/^## /m)[1]!
    ok(newest.startsWith(manifest.version))
    doesNotMatch(newest, /Updated dependencies|^- [\da-f]{7}:/m)
    const marks = [...newest.matchAll(/^- (\*\*)?/gm)].map(([, mark]) => (mark ? '!' : '.'))
    match(marks.join(''), /^!*\.*$/, `What needs action is not first in ${manifest.name}`)
  }
}

const stopRegistry = await startRegistry()
try {
  run(scratch, 'git', 'clone', root, clone)
  run(clone, 'git', 'config', 'user.name', 'Rehearsal')
  run(clone, 'git', 'config', 'user.email', 'rehearsal@example.com')
  writeFiles(clone, { '.npmrc': npmrc })
  // Said twice, so that no setting of this machine can send a package elsewhere.
  for (const { folder, manifest } of publishedPackages(clone)) {
    writeFiles(folder, {
      'package.json': { ...manifest, publishConfig: { ...manifest.publishConfig, registry } },
    })
  }
  run(clone, 'pnpm', 'install', '--frozen-lockfile')
  run(clone, 'git', 'remote', 'set-url', 'origin', remote)

  // The changesets that are waiting make the first release.
  const first = await release()
  deepStrictEqual(
    namesOf(first),
    publishedPackages(clone).map(({ id }) => id),
  )
  checkSiblings(first)
  for (const { repository } of first.values()) strictEqual(repository?.url, `git+${remote}`)
  strictEqual(run(clone, 'git', 'status', '--porcelain'), '')

  checkChangelogs()

  await releaseAlone('api-client', 'patch')
  await releaseAlone('server', 'minor')
  const minor = await releaseAlone('api-client', 'minor')
  const team = writeFiles(join(scratch, 'team'), {
    'package.json': { private: true },
    '.npmrc': npmrc,
  })
  run(team, 'npm', 'install', '@seawall/interceptors')
  run(
    team,
    process.execPath,
    '--input-type=module',
    '-e',
    `(await import('@seawall/interceptors')).recommended()`,
  )
  strictEqual(
    run(team, process.execPath, '-p', `require('@seawall/api-client/package.json').version`).trim(),
    [...minor.values()][0]!.version,
  )
  console.log('The rehearsal went as it should.')
} finally {
  stopRegistry()
}
