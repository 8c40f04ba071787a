import { posix } from 'node:path'

/** Where things live: `settings.seawall`. Paths start at the `package.json` nearest to the file. */
export interface Layout {
  /**
   * The API layer, where raw requests are allowed: a folder, or one file.
   * @default 'src/api'
   */
  api: string
  /**
   * The one file that registers interceptors.
   * @default `${api}/client.ts`
   */
  client: string
  /** @default `${api}/interceptors` */
  interceptors: string
  /** @default 'src/features' */
  features: string
  /**
   * A feature's public face, inside its folder.
   * @default 'index.ts'
   */
  featureEntry: string
  /**
   * The folder for stores, at any depth.
   * @default 'stores'
   */
  stores: string
  /**
   * The folder for composables, at any depth.
   * @default 'composables'
   */
  composables: string
}

const defaults = {
  api: 'src/api',
  features: 'src/features',
  featureEntry: 'index.ts',
  stores: 'stores',
  composables: 'composables',
}
const names = [...Object.keys(defaults), 'client', 'interceptors']

export function readLayout(settings: unknown): Layout {
  const given: Partial<Layout> = {}
  for (const [name, value] of Object.entries(settings ?? {})) {
    if (!names.includes(name)) {
      throw new TypeError(`settings.seawall.${name} is unknown. Use one of: ${names.join(', ')}.`)
    }
    if (value === undefined) continue
    if (typeof value !== 'string' || !value) {
      throw new TypeError(`settings.seawall.${name} must be a path.`)
    }
    given[name as keyof Layout] = value.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '')
  }
  const { api = defaults.api } = given
  const isFile = withoutExtension(api) !== api
  const client = isFile ? api : `${api}/client.ts`
  const interceptors = posix.join(isFile ? posix.dirname(api) : api, 'interceptors')
  return { ...defaults, client, interceptors, ...given }
}

export function isUnder(path: string, folder: string): boolean {
  return path.startsWith(`${folder}/`)
}

export function isUnderAny(path: string, folder: string): boolean {
  return `/${path}`.includes(`/${folder}/`)
}

export function withoutExtension(path: string): string {
  return path.replace(/\.([cm]?[jt]sx?|vue)$/, '')
}

export function isSameModule(path: string, other: string): boolean {
  return withoutExtension(path) === withoutExtension(other)
}

const foreignTopFolders = [
  'test',
  'tests',
  'e2e',
  'cypress',
  'scripts',
  'server',
  'public',
  'dist',
  'build',
  'coverage',
]
const foreignFolders = ['node_modules', '__tests__', '__mocks__']
/** The word before a file's extension, as in `cart.spec.ts`. */
const foreignSuffixes = ['test', 'test-d', 'spec', 'cy', 'story', 'stories', 'd']
const serviceWorkers = ['sw', 'service-worker']

/** Tests, tooling, servers and service workers rightly break an app's conventions. */
export function isAppPath(path: string): boolean {
  const folders = path.split('/')
  const words = folders.pop()!.split('.').slice(0, -1)
  const suffix = words.length > 1 ? words.at(-1)! : ''
  const isForeign =
    foreignTopFolders.includes(folders[0] ?? '') ||
    folders.some((folder) => foreignFolders.includes(folder) || folder.startsWith('.')) ||
    foreignSuffixes.includes(suffix) ||
    (suffix === 'config' && !folders.length) ||
    serviceWorkers.includes(words.join('.'))
  return !isForeign
}
