export const withoutQuery = (url: string): string => url.split('?')[0]!

const essenceOf = (url: string): string => withoutQuery(url).replace(/^https?:..(www\.)?|\/$/g, '')

/** Whether two URLs differ at most in their query, their scheme, a `www.` or a closing slash. */
export const isSamePlace = (one: string, other: string): boolean =>
  essenceOf(one) === essenceOf(other)

/** Whether a redirect only mends how an address is written, as from `/comments` to `/comments/`. */
export const isRespelled = (from: string, to: string): boolean =>
  withoutQuery(from) !== withoutQuery(to) && isSamePlace(from, to)
