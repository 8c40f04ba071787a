import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin, Rolldown } from 'vite'

/** Tools beside the shop. They are cached when they are first opened. */
const onDemand = /\/(demo\/rules|src\/features\/operations)\//

/** The shop's chunks and their styles: all that the entry reaches without opening a tool. */
function shopFiles(bundle: Rolldown.OutputBundle): Set<string> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const reached = new Set(chunks.filter(({ isEntry }) => isEntry))
  for (const { imports, dynamicImports } of reached) {
    for (const chunk of chunks) {
      const isPage =
        dynamicImports.includes(chunk.fileName) && !onDemand.test(chunk.facadeModuleId ?? '')
      if (isPage || imports.includes(chunk.fileName)) reached.add(chunk)
    }
  }
  return new Set(
    [...reached].flatMap(({ fileName, viteMetadata }) => [
      fileName,
      ...(viteMetadata?.importedCss ?? []),
    ]),
  )
}

/** Writes `sw.js`, with the files to keep and a version that changes with any of them. */
export function serviceWorker(): Plugin {
  let root = ''
  return {
    name: 'service-worker',
    enforce: 'post',
    configResolved: (config) => void (root = config.root),
    generateBundle(_, bundle) {
      const pictures = readdirSync(join(root, 'public/pictures')).map((name) => `pictures/${name}`)
      const unhashed = ['icon.svg', ...pictures]
      const hash = createHash('sha256').update(Object.keys(bundle).sort().join())
      for (const name of unhashed) hash.update(readFileSync(join(root, 'public', name)))
      hash.update(readFileSync(join(root, 'index.html')))

      const files = ['', ...unhashed, ...shopFiles(bundle)].map((name) => `/${name}`)
      const release = JSON.stringify({ version: hash.digest('hex').slice(0, 12), files })
      const source = readFileSync(join(root, 'src/sw.js'), 'utf8')
      this.emitFile({
        type: 'asset',
        fileName: 'sw.js',
        source: `const release = ${release}\n${source}`,
      })
    },
  }
}
