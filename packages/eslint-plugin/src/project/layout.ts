/** Where things live: `settings.seawall`. Paths start at the `package.json` nearest to the file. */
export interface Layout {
  /**
   * The API layer, where raw requests are allowed.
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
  return { ...defaults, client: `${api}/client.ts`, interceptors: `${api}/interceptors`, ...given }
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

const outsideTheApp = [
  /^(tests?|e2e|cypress|scripts|server|public|dist|build|coverage)\//,
  /(^|\/)(node_modules|__tests__|__mocks__|\.[^/]+)\//,
  /\.(test|test-d|spec|cy|stories|d)\.\w+$/,
  /^[^/]+\.config\.\w+$/,
  /(^|\/)(sw|service-worker)\.\w+$/,
]

/** Tests, tooling, servers and service workers rightly break an app's conventions. */
export function isAppPath(path: string): boolean {
  return !outsideTheApp.some((pattern) => pattern.test(path))
}
