const body = JSON.stringify({
  id: 7,
  name: 'Storm jacket',
  price: '129.00',
  tags: ['rain', 'wind'],
})

export const baseURL = 'http://127.0.0.1:1/api'

export const auth = { getToken: (): string => 'token' }

export const stubFetch: typeof fetch = () =>
  Promise.resolve(new Response(body, { headers: { 'content-type': 'application/json' } }))

/** A list in snake_case, of about this many bytes as JSON. */
export function orders(bytes: number): Record<string, unknown>[] {
  const order = (id: number): Record<string, unknown> => ({
    order_id: id,
    placed_at: '2026-03-01T08:00:00Z',
    ship_to: { street_name: 'Harbour Road', post_code: 'AB1 2CD' },
    order_lines: [1, 2].map((line) => ({ product_id: line, unit_price: '19.90', is_gift: false })),
  })
  return Array.from({ length: bytes / JSON.stringify(order(1000)).length }, (_, id) => order(id))
}

/** Instants from seconds to years before `now`. */
export function pastDates(count: number, now: number): Date[] {
  return Array.from({ length: count }, (_, index) => new Date(now - 1000 * 1.2 ** (index % 100)))
}
