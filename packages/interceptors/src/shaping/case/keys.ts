/** `first_name` becomes `firstName`. An underscore before a digit stays, so that it can be restored. */
export function toCamel(key: string): string {
  return /^_*[a-z][a-z\d]*(_[a-z\d]+)+$/.test(key)
    ? key.replace(/(?<=[a-z\d])_([a-z])/g, (_, letter: string) => letter.toUpperCase())
    : key
}

/** `firstName` becomes `first_name`. A run of capitals is one word: `imageURL` is `image_url`. */
export function toSnake(key: string): string {
  return /^_*[a-z]([a-zA-Z\d]|_\d)*$/.test(key)
    ? key.replace(/(?<![A-Z])[A-Z]|[A-Z](?=[a-z])/g, '_$&').toLowerCase()
    : key
}

const limit = 5000

/** Keys repeat, so each is converted once. Data keyed by ids would grow without the limit. */
export function remembering(convert: (key: string) => string): (key: string) => string {
  const known = new Map<string, string>()
  return (key) => {
    let converted = known.get(key)
    if (converted === undefined) {
      if (known.size >= limit) known.clear()
      converted = convert(key)
      if (key.length <= 100) known.set(key, converted)
    }
    return converted
  }
}
