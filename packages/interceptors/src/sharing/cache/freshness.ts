import type { CacheOptions, Lifetime } from './types.ts'

/** A directive without a value has the empty string. */
type Directives = Map<string, string>

/** Of a directive that is given twice, the first counts. */
export function directivesOf(header: string | null | undefined): Directives {
  const directives: Directives = new Map()
  const parts = (header ?? '').toLowerCase().matchAll(/([\w-]+)(?:=("[^"]*"|[^,\s]*))?/g)
  for (const [, name, value = ''] of parts) {
    if (!directives.has(name!)) directives.set(name!, value.replaceAll('"', ''))
  }
  return directives
}

const controlOf = (headers: Headers): Directives => directivesOf(headers.get('cache-control'))

/** In milliseconds. Nothing for a value that is absent. One that cannot be read means no time at all. */
export function secondsIn(value: string | undefined): number | undefined {
  if (value === undefined) return
  return /^\d+$/.test(value) ? Number(value) * 1000 : 0
}

/** Of a list, as two proxies in a row leave it, the first counts. */
export function ageOf(headers: Headers): number {
  return secondsIn(headers.get('age')?.split(',')[0]!.trim()) ?? 0
}

export function varyOf(headers: Headers): string[] {
  const names = headers.get('vary')?.toLowerCase().split(',') ?? []
  return names.map((name) => name.trim()).filter(Boolean)
}

export function mayStore(headers: Headers, isPublic: boolean): boolean {
  const control = controlOf(headers)
  const vary = varyOf(headers)
  const isPersonal = control.has('private') || vary.includes('cookie') || headers.has('set-cookie')
  return !control.has('no-store') && !vary.includes('*') && !(isPublic && isPersonal)
}

/** HTTP's three forms: the usual one, RFC 850's and asctime's. `Date.parse` alone also takes `0` and `2099`. */
const httpDates = [
  /^[a-z]{3}, \d\d [a-z]{3} \d{4} \d\d:\d\d:\d\d GMT$/i,
  /^[a-z]+, \d\d-[a-z]{3}-\d\d \d\d:\d\d:\d\d GMT$/i,
  /^[a-z]{3} [a-z]{3} [ \d]\d \d\d:\d\d:\d\d \d{4}$/i,
]

function readDate(text: string | null): number {
  if (!text || !httpDates.some((form) => form.test(text))) return NaN
  return Date.parse(/GMT$/i.test(text) ? text : `${text} GMT`)
}

/** An `Expires` that cannot be read has passed. Without a `Date`, as across origins, this clock decides. */
function untilExpiry(headers: Headers, bornAt: number): number | undefined {
  if (!headers.has('expires')) return
  const lifetime = readDate(headers.get('expires')) - (readDate(headers.get('date')) || bornAt)
  return lifetime > 0 ? lifetime : 0
}

/** Whether the answer says for how long it is fresh. */
export function statesLifetime(headers: Headers): boolean {
  const control = controlOf(headers)
  return control.has('max-age') || control.has('s-maxage') || headers.has('expires')
}

/** A call's values go first, then the answer's, then the cache's. None overrides `no-cache` or `must-revalidate`. */
export function lifetimeOf(
  { response: { headers }, bornAt }: { response: { headers: Headers }; bornAt: number },
  own: Lifetime,
  cache: Lifetime & Pick<CacheOptions, 'scope'>,
): Required<Lifetime> {
  const control = controlOf(headers)
  if (control.has('no-cache')) return { ttl: 0, staleWhileRevalidate: 0, staleIfError: 0 }
  const stated = (directive: string): number | undefined => secondsIn(control.get(directive))
  // A public cache may serve many users, but it may also live in a browser, so both limits hold.
  const isShared = cache.scope === 'public'
  const sharedTtl = isShared ? stated('s-maxage') : undefined
  const statedTtl = stated('max-age') ?? untilExpiry(headers, bornAt) ?? sharedTtl
  const ttl = own.ttl ?? Math.min(statedTtl ?? cache.ttl ?? 0, sharedTtl ?? Infinity)
  if (control.has('must-revalidate') || (isShared && control.has('proxy-revalidate'))) {
    return { ttl, staleWhileRevalidate: 0, staleIfError: 0 }
  }
  // `s-maxage` also forbids a stale answer that nobody has asked for.
  const usual: Lifetime = sharedTtl === undefined ? cache : {}
  return {
    ttl,
    staleWhileRevalidate:
      own.staleWhileRevalidate ??
      stated('stale-while-revalidate') ??
      usual.staleWhileRevalidate ??
      0,
    staleIfError: own.staleIfError ?? stated('stale-if-error') ?? usual.staleIfError ?? 0,
  }
}
