import { directoryToURL, tryResolveModule } from '@nuxt/kit'
import type { Nuxt } from 'nuxt/schema'

const entries = [
  '@seawall/api-client',
  '@seawall/devtools',
  '@seawall/file-upload/vue',
  '@seawall/i18n-formatting/vue',
  '@seawall/interceptors',
  '@seawall/interceptors/router',
  '@seawall/interceptors/vue',
  '@seawall/store-kit',
  '@seawall/store-kit/router',
] as const

export type Entry = (typeof entries)[number]

/** The entry points of Seawall that the app can import. The devtools count in development only. */
export async function installedEntries({ options }: Nuxt): Promise<Entry[]> {
  const wanted = entries.filter((entry) => options.dev || entry !== '@seawall/devtools')
  const app = directoryToURL(options.rootDir)
  const paths = await Promise.all(wanted.map((entry) => tryResolveModule(entry, app)))
  return wanted.filter((_, place) => paths[place])
}
