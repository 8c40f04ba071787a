import { afterAll } from 'vitest'
import { demoPassword } from '../src/contract/index.ts'
import { startDemoApi } from './start.ts'

/** A server for the calling test file. */
export async function useServer(env?) {
  const server = await startDemoApi(env)
  afterAll(server.close)
  return server
}

/** Stands in for one page: it keeps cookies and a token. Pages of one browser share `cookies`. */
export function visitor({ url }, { sandbox, cookies = new Map() } = {}) {
  async function send(method, path, body?, headers?) {
    const isJson = Array.isArray(body) || body?.constructor === Object
    const response = await fetch(url + (path.startsWith('/') ? path : `/api/${path}`), {
      method,
      redirect: 'manual',
      body: isJson ? JSON.stringify(body) : body,
      headers: {
        cookie: [...cookies].map((pair) => pair.join('=')).join('; '),
        ...(isJson && { 'content-type': 'application/json' }),
        ...(sandbox && { 'x-sandbox': sandbox }),
        ...(page.token && { authorization: `Bearer ${page.token}` }),
        ...headers,
      },
    })
    for (const line of response.headers.getSetCookie()) {
      const [name, value] = line.split(/[=;]/)
      if (value) cookies.set(name, value)
      else cookies.delete(name)
    }
    const bytes = await response.arrayBuffer().then(Buffer.from, () => undefined)
    const text = bytes?.toString()
    const data = text && /json/.test(response.headers.get('content-type')) ? JSON.parse(text) : text
    page.token = data?.accessToken ?? page.token
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      data,
      bytes,
      isCut: !bytes,
    }
  }

  const page = {
    cookies,
    sandbox,
    token: undefined,
    send,
    get: (path, headers?) => send('GET', path, undefined, headers),
    read: async (path) => (await page.get(path)).data,
    post: (path, body?, headers?) => send('POST', path, body, headers),
    storm: (storm) => send('PATCH', 'storm', storm),
    signIn: (name) =>
      page.post('auth/sign-in', { email: `${name}@example.com`, password: demoPassword }),
    async statuses(count, path, headers?) {
      const seen = []
      while (seen.length < count) seen.push((await page.get(path, headers)).status)
      return seen
    },
  }
  return page
}

export const sandboxed = (server, cookies?) =>
  visitor(server, { sandbox: crypto.randomUUID(), cookies })

export async function guest(server, cookies?) {
  const page = sandboxed(server, cookies)
  await page.post('auth/guest')
  return page
}
