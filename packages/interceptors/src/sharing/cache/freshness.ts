import type { Lifetime } from './types.ts'

type Directives = Map<string, string | undefined>

function directives(headers: Headers): Directives {
  const parts = (headers.get('cache-control') ?? '')
    .toLowerCase()
    .matchAll(/([\w-]+)(?:=("[^"]*"|[^,\s]*))?/g)
  return new Map([...parts].map(([, name, value]) => [name!, value?.replaceAll('"', '')]))
}

/** Nothing for a header that is absent. One that cannot be read means no time at all. */
function milliseconds(seconds: string | null | undefined): number | undefined {
  return seconds == null ? undefined : /^\d+$/.test(seconds) ? +seconds * 1000 : 0
}

export const ageOf = (headers: Headers): number => milliseconds(headers.get('age')) ?? 0

export const varyOf = (headers: Headers): string[] =>
  headers
    .get('vary')
    ?.toLowerCase()
    .match(/[^,\s]+/g) ?? []

export function mayStore(headers: Headers, isPublic: boolean): boolean {
  const control = directives(headers)
  const vary = varyOf(headers)
  const isPersonal = control.has('private') || vary.includes('cookie')
  return !control.has('no-store') && !vary.includes('*') && !(isPublic && isPersonal)
}

/** No option overrides a server's `no-cache` or `must-revalidate`. */
export function lifetimeOf(headers: Headers, own: Lifetime, usual: Lifetime): Required<Lifetime> {
  const control = directives(headers)
  const expires = headers.get('expires')
  const untilExpiry =
    expires === null
      ? undefined
      : Math.max(0, Date.parse(expires) - Date.parse(headers.get('date')!) || 0)
  const mustAsk = control.has('no-cache')
  const pick = (
    name: keyof Lifetime,
    directive: string,
    isBarred: boolean,
    stated?: number,
  ): number =>
    isBarred ? 0 : (own[name] ?? milliseconds(control.get(directive)) ?? stated ?? usual[name] ?? 0)
  const neverStale = mustAsk || control.has('must-revalidate')
  return {
    ttl: pick('ttl', 'max-age', mustAsk, untilExpiry),
    staleWhileRevalidate: pick('staleWhileRevalidate', 'stale-while-revalidate', neverStale),
    staleIfError: pick('staleIfError', 'stale-if-error', neverStale),
  }
}
