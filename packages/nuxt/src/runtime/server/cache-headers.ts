/** What one header tells a cache that several visitors share. */
type Verdict = 'keep-out' | 'may-keep' | 'silent'

/** With its value, as in `max-age=0`. A quoted value may hold commas. */
const directive = /(?:[^,"]|"[^"]*")+/g
const isNeutral = /^(no-transform|must-revalidate|proxy-revalidate|content=.*)$/
const asksEachTime = /^(no-store|no-cache|private|(max-age|s-maxage|cache-maxage)="?0+"?)$/

/** Any directive that is not known to be harmless may let a cache keep the page. */
function readDirectives(name: string, value: string): Verdict {
  const all = (value.toLowerCase().match(directive) ?? []).map((text) => text.trim())
  // With `must-understand`, a cache may pass over `no-store` (RFC 9111, 5.2.2.3).
  if (all.includes('no-store') && !all.includes('must-understand')) return 'keep-out'
  // `private="set-cookie"` covers that field alone. Surrogate-Control and Edge-Control have no `private`.
  if (all.includes('private') && name.endsWith('cache-control')) return 'keep-out'
  const telling = all.filter((text) => text && !isNeutral.test(text))
  if (telling.length === 0) return 'silent'
  return telling.every((text) => asksEachTime.test(text)) ? 'keep-out' : 'may-keep'
}

function verdictOf(name: string, value: string): Verdict {
  // As CDN-Cache-Control (RFC 9213), Fastly's Surrogate-Control and Akamai's Edge-Control.
  if (/(cache|surrogate|edge)-control$/.test(name)) return readDirectives(name, value)
  // nginx's.
  if (name === 'x-accel-expires') return ['0', 'off'].includes(value) ? 'keep-out' : 'may-keep'
  // A date that cannot be read counts as past (RFC 9111, 5.3).
  if (name === 'expires') return Date.parse(value) > Date.now() ? 'may-keep' : 'keep-out'
  return 'silent'
}

/**
 * The names of the headers that may let a shared cache keep the answer. Each proxy obeys a header
 * of its own first, so one that forbids does not cancel another that allows.
 */
export function sharingHeaders(headers: Record<string, string[]>): string[] {
  const verdict = (name: string): Verdict => verdictOf(name, headers[name]?.join(', ') ?? '')
  const overruled = verdict('cache-control') === 'keep-out' ? 'expires' : undefined
  return Object.keys(headers).filter((name) => name !== overruled && verdict(name) === 'may-keep')
}
