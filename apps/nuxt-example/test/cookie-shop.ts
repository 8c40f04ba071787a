// The shop's routes behind a session that lives in cookies alone, which simply name the user.
import type { IncomingMessage, ServerResponse } from 'node:http'

type Answer = [status: number, body: unknown, cookies?: string[]]

const refusal = (message: string, errors: object): object => ({
  message,
  errors,
  trace: 'secret-of-the-back-end',
})

function refresh(user: string | undefined): Answer {
  if (!user) return [401, { message: 'Sign in.' }, ['session=; Path=/; Max-Age=0']]
  const cookies = [`session=${user}; Path=/; HttpOnly`, `renewal=${user}; Path=/; HttpOnly`]
  return [200, {}, cookies]
}

function answer(path: string, cookies: Record<string, string | undefined>): Answer {
  const user = cookies.session === 'expired' ? undefined : cookies.session
  if (path === '/refresh') return user ? [200, {}] : refresh(cookies.renewal)
  if (path === '/offers') return [200, { for: user ?? 'everyone' }, ['visit=1; Path=/']]
  if (path === '/products/kettle') return [200, { title: 'Kettle' }]
  if (path.startsWith('/products/')) return [404, refusal('No such product.', { id: ['Unknown.'] })]
  if (path === '/coupon') return [422, refusal('Check the coupon.', { code: ['Expired.'] })]
  if (!user) return [401, { message: 'Sign in.' }]
  if (path === '/me') return [200, { name: user, seenAt: '2026-06-21T12:00:00Z', points: 1234.5 }]
  if (path === '/cart') return [200, [`${user}'s kettle`]]
  if (path === '/orders/1') return [200, { id: '1' }]
  return [404, refusal('No such order.', { id: ['Not yours.'] }), ['missed=1; Path=/']]
}

export function cookieShop(request: IncomingMessage, response: ServerResponse): void {
  const pairs = (request.headers.cookie ?? '').split('; ').map((pair) => pair.split('='))
  const path = request.url!.replace('/api/shop', '')
  const [status, body, cookies = []] = answer(path, Object.fromEntries(pairs))
  response.writeHead(status, { 'content-type': 'application/json', 'set-cookie': cookies })
  response.end(JSON.stringify(body))
}
