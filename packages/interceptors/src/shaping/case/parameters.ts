import type { ApiRequest } from '@seawall/api-client'
import { withoutQuery } from '../../destination/destination.ts'
import { isPlain } from '../../is-plain.ts'
import { below, type Paths } from './convert.ts'

type Rename = (name: string) => string

/** Django joins a field and its lookups by two underscores. Those at the start belong to the name. */
function renameLookups(part: string, rename: Rename): string {
  const lead = /^_*/.exec(part)![0]
  const [first = '', ...lookups] = part.slice(lead.length).split('__')
  return [lead + first, ...lookups].map((name) => name && rename(name)).join('__')
}

/**
 * Converts each name in a flat key such as `createdAt__gte`, `filter[firstName]` or
 * `author.firstName`, down to where a path is exempt.
 */
export function renameKey(key: string, rename: Rename, exempt: Paths): string {
  let paths = exempt
  return key.replace(/[^[\].]+/g, (part) => {
    if (paths.some((path) => path.length === 0)) return part
    const renamed = renameLookups(part, rename)
    const isIndex = /^\d+$/.test(part)
    paths = isIndex ? [...paths, ...below(paths)] : below(paths, part, renamed)
    return renamed
  })
}

/** The first name of a flat key. */
const rootOf = (key: string): string => key.split(/[[.]/, 1)[0]!

function decode(name: string): string {
  return new URLSearchParams(`${name}=`).keys().next().value ?? ''
}

/** Renames the names that the `query` option brought. Those written in the URL are the server's already. */
export function convertQuery({ url, query }: ApiRequest, rename: Rename, exempt: Paths): string {
  const path = withoutQuery(url)
  if (!query || path === url) return url
  const isList = query instanceof URLSearchParams || query instanceof Map
  const given = new Set(
    [...(isList ? (query.keys() as Iterable<string>) : Object.keys(query))].map(rootOf),
  )

  function convertPair(pair: string): string {
    const encoded = pair.split('=', 1)[0]!
    const name = decode(encoded)
    const renamed = given.has(rootOf(name)) ? renameKey(name, rename, exempt) : name
    if (renamed === name) return pair
    // A serializer of the app's own may have left its brackets as they are.
    const text = encodeURIComponent(renamed)
    const kept = encoded.includes('[') ? text.replaceAll('%5B', '[').replaceAll('%5D', ']') : text
    return kept + pair.slice(encoded.length)
  }
  return `${path}?${url
    .slice(path.length + 1)
    .split('&')
    .map(convertPair)
    .join('&')}`
}

/** A copy of a plain object that will be sent as a form, with its flat keys renamed. */
export function convertFlatKeys(body: unknown, rename: Rename, exempt: Paths): unknown {
  if (!isPlain(body)) return body
  const isFlat = (key: string): boolean => /[[.]|[^_]__/.test(key)
  const members = Object.entries(body)
  return Object.fromEntries(
    members.map(([key, value]) => [isFlat(key) ? renameKey(key, rename, exempt) : key, value]),
  )
}

/** A copy of a form with its keys renamed. Anything else is returned as it is. */
export function convertForm(body: unknown, rename: Rename, exempt: Paths): unknown {
  if (body instanceof URLSearchParams) {
    return new URLSearchParams(
      [...body].map(([key, value]) => [renameKey(key, rename, exempt), value]),
    )
  }
  if (!(globalThis.FormData && body instanceof FormData)) return body
  const form = new FormData()
  for (const [key, value] of body) form.append(renameKey(key, rename, exempt), value)
  return form
}

/** Whether a plain object will be sent as a form, whose keys may be flat ones such as `user[firstName]`. */
export function isSentAsForm({ headers }: ApiRequest): boolean {
  return /^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(
    headers?.['content-type'] ?? '',
  )
}
