import { satisfies } from 'semver'
import type { Manifest } from '../lib/workspace.ts'
import type { ReleasedExports } from './released-exports.ts'

export interface Use {
  sibling: string
  subpath: string
  name: string
}

const specifier = String.raw`'(@seawall/[\w-]+)(/[\w/-]+)?'`
const imports = new RegExp(
  String.raw`(?:import|export)(?: type)? \{([^}]*)\} from ${specifier}`,
  'g',
)
/** As the Nuxt module lists what it imports for an app. */
const lists = new RegExp(String.raw`${specifier}: \[([^\]]*)\]`, 'g')

function usesOf(names: string, sibling: string, path = ''): Use[] {
  const found = names.split(',').flatMap((item) => /(?:type\s+)?(\w+)/.exec(item)?.[1] ?? [])
  return found.map((name) => ({ sibling, subpath: `.${path}`, name }))
}

/** What a source file takes from siblings. It reads text, so that code in a template counts too. */
export function usesIn(source: string): Use[] {
  return [
    ...[...source.matchAll(imports)].flatMap(([, names, sibling, path]) =>
      usesOf(names!, sibling!, path),
    ),
    ...[...source.matchAll(lists)].flatMap(([, sibling, path, names]) =>
      usesOf(names!, sibling!, path),
    ),
  ]
}

/** The newest released version that the range allows, and that lacks the export. */
function versionWithout(
  { subpath, name }: Use,
  range: string,
  released: ReleasedExports,
): string | undefined {
  const versions = Object.keys(released)
  const since = versions.findIndex((version) => released[version]![subpath]?.includes(name))
  const lacking = since < 0 ? versions : versions.slice(0, since)
  return lacking.findLast((version) => satisfies(version, range))
}

export function floorProblems(
  { name, peerDependencies = {} }: Pick<Manifest, 'name' | 'peerDependencies'>,
  uses: Use[],
  releasedOf: (sibling: string) => ReleasedExports,
): string[] {
  const closed = Object.entries(peerDependencies)
    .filter(([peer, range]) => peer.startsWith('@seawall/') && !/^>=\d+\.\d+\.\d+$/.test(range))
    .map(
      ([peer, range]) =>
        `${name} wants ${peer}@${range}. A sibling's range is a floor alone, as in >=0.1.0`,
    )
  const unmet = uses.flatMap((use) => {
    const range = peerDependencies[use.sibling]
    if (use.sibling === name) return []
    if (!range) return `${name} uses ${use.sibling}, which is not its peer`
    const version = versionWithout(use, range, releasedOf(use.sibling))
    return version
      ? `${name} uses ${use.name}, which ${use.sibling}@${version} lacks. Run raise-floor`
      : []
  })
  return [...new Set([...closed, ...unmet])]
}
