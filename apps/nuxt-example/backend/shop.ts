// Stands in for the shop's real API. Any name signs in with the password "sea".
import type { IncomingMessage, RequestListener } from 'node:http'
import { json } from 'node:stream/consumers'
import { Accounts, type Grant } from './accounts.ts'

type Answer = [status: number, body: unknown, cookie?: string]

const signInFirst: Answer = [401, { message: 'Sign in.' }]
const refreshCookie = (value: string): string => `renewal=${value}; Path=/; HttpOnly; SameSite=Lax`

function granted({ name, accessToken, refreshToken }: Grant): Answer {
  return [200, { accessToken, user: { name } }, refreshCookie(refreshToken)]
}

async function signIn(request: IncomingMessage, accounts: Accounts): Promise<Answer> {
  const { name, password } = (await json(request).catch(() => ({}))) as Record<string, string>
  if (name && password === 'sea') return granted(accounts.signIn(name))
  return [422, { message: 'Check your details.', errors: { password: ['That is not it.'] } }]
}

function read(path: string, user: string | undefined): Answer {
  if (path === '/offers') return [200, { for: user ?? 'everyone' }]
  if (path === '/products/kettle') return [200, { title: 'Kettle' }]
  if (path.startsWith('/products/')) return [404, { message: 'No such product.' }]
  if (!user) return signInFirst
  if (path === '/me') return [200, { name: user, seenAt: '2026-06-21T12:00:00Z', points: 1234.5 }]
  if (path === '/cart') return [200, [`${user}'s kettle`]]
  if (path === '/orders') return [200, [{ id: '1', title: `Teapot for ${user}` }]]
  if (path === '/orders/1') return [200, { id: '1' }]
  return [404, { message: 'No such order.' }]
}

async function answer(request: IncomingMessage, accounts: Accounts): Promise<Answer> {
  const { cookie = '', authorization = '' } = request.headers
  const path = request.url!.replace('/api/shop', '')
  const refreshToken = /(?:^|; )renewal=([^;]*)/.exec(cookie)?.[1]
  if (path === '/sign-in') return signIn(request, accounts)
  if (path === '/coupon') return [422, { message: 'That coupon has expired.' }]
  if (path === '/refresh') {
    const grant = accounts.refresh(refreshToken)
    return grant ? granted(grant) : signInFirst
  }
  if (path === '/sign-out') {
    accounts.signOut(refreshToken)
    return [200, {}, `${refreshCookie('')}; Max-Age=0`]
  }
  return read(path, accounts.accessTokens.get(authorization.replace('Bearer ', '')))
}

/** Lets a page on another port of this machine call with its cookies. */
export function corsHeaders({ headers }: IncomingMessage): Record<string, string> {
  if (!headers.origin?.startsWith('http://127.0.0.1:')) return {}
  return {
    'access-control-allow-origin': headers.origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
  }
}

export function createShop(accounts = new Accounts()): RequestListener {
  return async (request, response) => {
    const cors = corsHeaders(request)
    if (request.method === 'OPTIONS') return void response.writeHead(204, cors).end()
    const [status, body, cookie = []] = await answer(request, accounts)
    response.writeHead(status, {
      ...cors,
      'content-type': 'application/json',
      'set-cookie': cookie,
    })
    response.end(JSON.stringify(body))
  }
}
