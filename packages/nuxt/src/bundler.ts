import { join } from 'node:path'
import { addVitePlugin, extendViteConfig, resolveModule } from '@nuxt/kit'
import type { Nuxt } from 'nuxt/schema'
import type { Entry } from './installed.ts'

/** They make `ApiError`s, and must agree on the class. */
const bundledOnServer = ['@seawall/api-client', '@seawall/file-upload', '@seawall/interceptors']

/** undici is an optional peer of the client, which a strict package manager would not let it find. */
function lendUndici({ options }: Nuxt): void {
  const undici = resolveModule('undici', { url: new URL(import.meta.url) })
  // A build keeps the bare name, for Nitro to find in these folders and copy to its output.
  options.modulesDir.push(join(undici, '../..'))
  const id = options.dev ? undici : 'undici'
  addVitePlugin({
    name: 'seawall:undici',
    enforce: 'pre',
    resolveId: {
      // Before Nuxt makes the name a path. Nitro breaks undici by inlining it when that path is
      // not the copy that it would find itself.
      order: 'pre',
      filter: { id: /^undici$/ },
      handler: (_, importer) =>
        importer?.includes('/api-client/') ? { id, external: true } : undefined,
    },
  })
}

export function configureBundler(nuxt: Nuxt, runtime: string, installed: Entry[]): void {
  nuxt.options.build.transpile.push(
    runtime,
    ...bundledOnServer.map((name) => (side: { isServer?: boolean }) => !!side.isServer && name),
  )
  lendUndici(nuxt)
  // Found late, each would reload the page in development, and exist twice until then.
  extendViteConfig((config) => {
    config.optimizeDeps ??= {}
    config.optimizeDeps.include = [...(config.optimizeDeps.include ?? []), ...installed]
  })
}
