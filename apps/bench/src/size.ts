import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { kilobytes, printTable } from './report.ts'

interface SizeCase {
  name: string
  source: string
  /** The most bytes that `check` allows. */
  ceiling: number
  peers: Record<string, string>
}

const client = `export { createClient } from '@seawall/api-client';`
const axios = `export { default as axios } from 'axios';`
const cockatiel = `export { wrap, retry, circuitBreaker, timeout, handleAll, ExponentialBackoff, ConsecutiveBreaker, TimeoutStrategy } from 'cockatiel';`

export const sizeCases: SizeCase[] = [
  {
    name: '`createClient`',
    source: client,
    ceiling: 12_000,
    peers: { ofetch: `export { ofetch } from 'ofetch'`, ky: `export { default } from 'ky'`, axios },
  },
  {
    name: 'with `recommended` and `createSession`',
    source: `${client} export { recommended, createSession } from '@seawall/interceptors'`,
    ceiling: 29_100,
    peers: {
      'axios with retry, refresh, cache and cockatiel': `${axios} ${cockatiel}
        export { default as axiosRetry } from 'axios-retry'
        export { createAuthRefresh } from 'axios-auth-refresh'
        export { setupCache } from 'axios-cache-interceptor'`,
    },
  },
  {
    name: '`compose`, `retry`, `circuitBreaker`, `timeout`',
    source: `export { compose, retry, circuitBreaker, timeout } from '@seawall/resilience'`,
    ceiling: 2400,
    peers: { cockatiel },
  },
  {
    name: '`useUpload`, `useDropZone`',
    source: `export { useUpload, useDropZone } from '@seawall/file-upload/vue'`,
    ceiling: 9750,
    peers: {
      'Uppy core with XHR': `export { default as Uppy } from '@uppy/core'; export { default as Xhr } from '@uppy/xhr-upload'`,
    },
  },
  {
    name: '`useTimeAgo`',
    source: `export { useTimeAgo } from '@seawall/i18n-formatting/vue'`,
    ceiling: 3200,
    peers: { 'VueUse `useTimeAgoIntl`': `export { useTimeAgoIntl } from '@vueuse/core'` },
  },
]

/** Gzipped bytes of the entry and of every chunk that it imports statically, for a browser. */
export async function sizeOf(source: string): Promise<number> {
  const { metafile, outputFiles } = await build({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    external: ['vue', 'vue-i18n'],
    define: { 'process.env.NODE_ENV': '"production"' },
    outdir: 'out',
    write: false,
    metafile: true,
  })
  const upFront = new Set(['out/stdin.js'])
  let bytes = 0
  for (const name of upFront) {
    bytes += gzipSync(outputFiles.find(({ path }) => path.endsWith(name.slice(4)))!.contents, {
      level: 9,
    }).length
    for (const { path, kind, external } of metafile.outputs[name]!.imports) {
      if (kind === 'import-statement' && !external) upFront.add(path)
    }
  }
  return bytes
}

export async function size(): Promise<void> {
  const rows = []
  for (const { name, source, peers } of sizeCases) {
    const own = await sizeOf(source)
    const theirs = Object.entries(peers).map(
      async ([peer, code]) => `${peer} ${kilobytes(await sizeOf(code))}`,
    )
    rows.push([name, kilobytes(own), (await Promise.all(theirs)).join(', ')])
  }
  printTable('Size', ['Import', 'Seawall', 'Peers'], rows)
}
