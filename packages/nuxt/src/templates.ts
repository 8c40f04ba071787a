import { addTemplate, findPath, getLayerDirectories } from '@nuxt/kit'
import type { Nuxt } from 'nuxt/schema'
import type { Entry } from './installed.ts'

/** The app's own file goes before that of a layer. */
function findConfigFile(nuxt: Nuxt): Promise<string | null> {
  return findPath(getLayerDirectories(nuxt).map(({ app }) => `${app}seawall.config`))
}

const exportIf = (isThere: boolean, name: string, from: string): string =>
  isThere ? `export { ${name} } from '${from}'` : `export const ${name} = undefined`

/** Writes the modules that `runtime/generated.d.ts` declares. */
export function addTemplates(nuxt: Nuxt, installed: Entry[]): void {
  let runsOnNode = false
  nuxt.hook('nitro:init', ({ options }) => {
    runsOnNode = !!options.node && !/bun|deno/.test(options.preset ?? '')
  })

  addTemplate({
    filename: 'seawall/transport.mjs',
    getContents: () => exportIf(runsOnNode, 'nodeTransport', '@seawall/api-client/node'),
  })
  addTemplate({
    filename: 'seawall/devtools.mjs',
    getContents: () =>
      exportIf(installed.includes('@seawall/devtools'), 'createDevtools', '@seawall/devtools'),
  })
  addTemplate({
    filename: 'seawall/store-kit.mjs',
    getContents: () =>
      exportIf(installed.includes('@seawall/store-kit'), 'resetStores', '@seawall/store-kit'),
  })
  addTemplate({
    filename: 'seawall/config.ts',
    write: true,
    async getContents() {
      const file = await findConfigFile(nuxt)
      if (!file) return 'export default () => ({})'
      return `export { default } from ${JSON.stringify(file.replace(/\.ts$/, ''))}`
    },
  })
  addTemplate({
    filename: 'seawall/use-config.ts',
    write: true,
    getContents: () => `import { useNuxtApp } from '#app/nuxt'
import type configure from './config'

/** What \`seawall.config.ts\` returned for this visitor, such as the session and the cache. */
export const useSeawallConfig = () => useNuxtApp().$seawallConfig as ReturnType<typeof configure>
`,
  })
}
