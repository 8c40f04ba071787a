import { chromium, type Browser } from 'playwright'
import { build, defaultClientConditions, type Rolldown } from 'vite'
import { serve, type Handler, type Loopback } from './serve.ts'
import { chromiumOptions } from './tools.ts'

const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test page</title>
<link rel="icon" href="data:,"><main id="app"></main><script type="module" src="/page.js"></script>`

export function launchChromium(): Promise<Browser> {
  return chromium.launch(chromiumOptions())
}

/**
 * Bundles `entry` and serves it as the page at `/`, for tests that need several tabs or a reload.
 * Every other path goes to `handler`.
 */
export async function servePage(entry: string, handler?: Handler): Promise<Loopback> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['@seawall/source', ...defaultClientConditions] },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: entry, output: { entryFileNames: 'page.js' } },
    },
  })) as Rolldown.RolldownOutput

  return serve((request, response) => {
    const path = request.url!.split('?')[0]!.slice(1)
    const file = output.find(({ fileName }) => fileName === path)
    if (!path) return response.setHeader('content-type', 'text/html').end(html)
    if (file?.type === 'chunk') {
      return response.setHeader('content-type', 'text/javascript').end(file.code)
    }
    return handler ? handler(request, response) : response.writeHead(404).end()
  })
}
