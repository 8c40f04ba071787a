import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Snippet } from '../rules/runner/usage.ts'
import { root } from './rules-excerpts.ts'

interface Manifest {
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
}

/** What an import needs beside its package's required peers. */
const extras: Record<string, string[]> = {
  '@seawall/store-kit/router': ['vue-router'],
  '@seawall/interceptors/router': ['vue-router'],
  '@seawall/file-upload/tus': ['tus-js-client'],
}

const developmentTools = [
  '@seawall/devtools',
  '@seawall/eslint-plugin',
  '@playwright/test',
  'vitest',
]

/** The reader's app has these. */
const isGiven = (name: string): boolean =>
  ['vue', 'vite', 'typescript'].includes(name) || name.startsWith('node:')

const packageOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')

function requiredPeersOf(name: string): string[] {
  if (!name.startsWith('@seawall/')) return []
  const file = join(root, name.replace('@seawall', 'packages'), 'package.json')
  const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest
  return Object.keys(manifest.peerDependencies ?? {}).filter(
    (peer) => !manifest.peerDependenciesMeta?.[peer]?.optional,
  )
}

function needsOf(specifier: string): string[] {
  const name = packageOf(specifier)
  return [name, ...requiredPeersOf(name), ...(extras[specifier] ?? [])]
}

/** The commands that install what these snippets import, with its peers. Empty if that is nothing. */
export function installLines(snippets: Snippet[]): string {
  const specifiers = snippets.flatMap(({ code }) =>
    [...code.matchAll(/^(?:import|}).* from '(.+)'$/gm)].map((match) => match[1]!),
  )
  const isTool = (specifier: string): boolean => developmentTools.includes(packageOf(specifier))
  const forApp = new Set(specifiers.filter((one) => !isTool(one)).flatMap(needsOf))
  const forTools = new Set(
    specifiers
      .filter(isTool)
      .flatMap(needsOf)
      .filter((name) => !forApp.has(name)),
  )

  function line(command: string, names: Set<string>): string[] {
    const missing = [...names].filter((name) => !isGiven(name)).sort()
    return missing.length > 0 ? [`${command} ${missing.join(' ')}`] : []
  }
  return [...line('npm install', forApp), ...line('npm install --save-dev', forTools)].join('\n')
}
