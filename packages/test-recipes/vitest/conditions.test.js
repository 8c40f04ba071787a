// Which build each runtime's export conditions give, and what that build then does.
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { build } from 'esbuild'
import { afterAll, expect, test } from 'vitest'

async function listen(handler) {
  const server = createServer(handler)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  afterAll(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

const reachedElsewhere = []
const elsewhere = await listen(async (request, response) => {
  reachedElsewhere.push(request.headers['x-api-key'])
  response.end(await text(request))
})
const home = await listen((_, response) => response.writeHead(307, { location: elsewhere }).end())

async function bundle(conditions, mode = 'production') {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { createClient } from '@seawall/api-client'
        export { withRetry } from '@seawall/interceptors'`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    conditions,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    write: false,
  })
  const code = outputFiles[0].text
  return {
    code,
    ...(await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)),
  }
}

const redirected = ({ createClient }) => {
  reachedElsewhere.length = 0
  return createClient({ baseURL: home, headers: { 'x-api-key': 'secret' } }).put('/', 'moved')
}

// Most of these runtimes also claim `browser`.
test.each(['node', 'workerd', 'worker', 'edge-light', 'deno', 'react-native'])(
  'under %s, a key stays behind on a redirect, and an error keeps its reason',
  async (runtime) => {
    const built = await bundle(['browser', runtime])
    expect(await redirected(built)).toBe('moved')
    expect(reachedElsewhere).toEqual([undefined])
    expect(() => built.withRetry({ attempts: 0 })).toThrow('must be an integer')
  },
)

test("the browser's build has no server code, and follows no redirect without a page", async () => {
  const [browser, server] = await Promise.all([bundle(['browser']), bundle(['node'])])
  for (const serverOnly of ['LEAF_SIGNATURE', 'Z_DATA_ERROR', 'proxy-authorization']) {
    expect(server.code).toContain(serverOnly)
    expect(browser.code).not.toContain(serverOnly)
  }
  await expect(redirected(browser)).rejects.toMatchObject({ kind: 'network' })
  expect(reachedElsewhere).toEqual([])
})

test.each([
  ['development', 'Invalid timeout: it must be a number above 0.'],
  ['production', 'Invalid timeout.'],
])("in %s, a browser's setup error reads %j", async (mode, message) => {
  const { createClient } = await bundle(['browser'], mode)
  const call = createClient().get(home, { timeout: -1 })
  await expect(call).rejects.toMatchObject({ kind: 'setup', code: 'SETUP_ERROR', message })
})
