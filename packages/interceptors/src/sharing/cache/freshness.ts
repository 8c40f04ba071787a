import type { Lifetime } from './types.ts'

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

/** An `Expires` that cannot be read has passed. */
function untilExpiry(headers: Headers): number | undefined {
  if (!headers.has('expires')) return
  const lifetime = readDate(headers.get('expires')) - readDate(headers.get('date'))
  return lifetime > 0 ? lifetime : 0
}

/** A call's values go first, then the answer's, then the cache's. None overrides `no-cache` or `must-revalidate`. */
export function lifetimeOf(headers: Headers, own: Lifetime, usual: Lifetime): Required<Lifetime> {
  const control = controlOf(headers)
  if (control.has('no-cache')) return { ttl: 0, staleWhileRevalidate: 0, staleIfError: 0 }
  const stated = (directive: string): number | undefined => secondsIn(control.get(directive))
  const ttl = own.ttl ?? stated('max-age') ?? untilExpiry(headers) ?? usual.ttl ?? 0
  if (control.has('must-revalidate')) return { ttl, staleWhileRevalidate: 0, staleIfError: 0 }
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
