/**
 * A URL that is safe to log: without its origin, with path parameters turned back into their names,
 * and with the values of its query hidden, whatever they are called.
 */
export function safeRoute(url: string, parameters: object = {}): string {
  const [, path = '', query] = /^(?:[a-z]+:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]+))?/i.exec(url)!
  const names = new Map(
    Object.entries(parameters).map(([name, value]) => [
      encodeURIComponent(`${value}`.toWellFormed()),
      `{${name}}`,
    ]),
  )
  const route = path.replace(/[^/]+/g, (segment) => names.get(segment) ?? segment)
  return query
    ? `${route}?${query.replace(/([^&=]*=)?[^&]+/g, (_, name: string = '') => `${name}…`)}`
    : route
}
