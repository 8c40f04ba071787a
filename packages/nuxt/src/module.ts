import { addPlugin, createResolver, defineNuxtModule } from '@nuxt/kit'
import type { Nuxt, NuxtModule } from 'nuxt/schema'
import { addAutoImports } from './auto-imports.ts'
import { configureBundler } from './bundler.ts'
import { installedEntries } from './installed.ts'
import { addTemplates } from './templates.ts'

export interface ModuleOptions {
  /**
   * Where the API is. A path, such as `/api`, names the app's own routes.
   * @default '/'
   */
  baseURL?: string
  /** Where the server finds the API, if not at `baseURL`. It never reaches the browser. */
  serverBaseURL?: string
  /**
   * Milliseconds for a whole call on the server, with every attempt and wait.
   * @default 2000
   */
  serverDeadline?: number
}

/** As runtime config they can be set by environment variables, without a new build. */
function exposeOptions(nuxt: Nuxt, { baseURL, ...serverOptions }: ModuleOptions): void {
  const config = nuxt.options.runtimeConfig
  config.public.seawall = { baseURL, ...(config.public.seawall as object) }
  config.seawall = { ...serverOptions, ...(config.seawall as object) }
}

const seawall: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: '@seawall/nuxt', configKey: 'seawall', compatibility: { nuxt: '>=4.7.0' } },
  defaults: { baseURL: '/', serverBaseURL: '', serverDeadline: 2000 },
  async setup(options, nuxt) {
    const runtime = createResolver(import.meta.url).resolve('runtime')
    const installed = await installedEntries(nuxt)

    exposeOptions(nuxt, options)
    configureBundler(nuxt, runtime, installed)
    addTemplates(nuxt, installed)
    addAutoImports(runtime, installed)

    // Appended, so that the app's file can use what other modules provide, such as Pinia.
    const plugins = ['errors', 'api.server', 'api.client', 'second-try.client']
    // First, so that what it saves is known when the page's headers are checked.
    if (installed.includes('@seawall/store-kit')) plugins.unshift('stores.server')
    plugins.push('session.server', 'session.client')
    if (installed.includes('@seawall/i18n-formatting/vue')) plugins.push('formatting')
    for (const plugin of plugins) addPlugin(`${runtime}/plugins/${plugin}`, { append: true })
  },
})

export default seawall
