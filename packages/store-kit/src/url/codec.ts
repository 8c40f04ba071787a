interface CodecOptions {
  values?: readonly unknown[]
  parse?: (text: string) => unknown
  serialize?: (value: unknown) => string
}

/** Between a value and the texts of its query parameter. No texts stand for the default. */
interface Codec {
  decode: (texts: string[]) => unknown
  encode: (value: unknown) => string[]
}

const decimal = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/
/** A parameter with no value, as in `?open`, is true. */
const booleans: Record<string, boolean> = { true: true, 1: true, '': true, false: false, 0: false }

const parsers: Partial<Record<string, (text: string) => unknown>> = {
  string: (text) => text,
  number: (text) =>
    decimal.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined,
  boolean: (text) => (Object.hasOwn(booleans, text) ? booleans[text] : undefined),
}

export function createCodec(name: string, fallback: unknown, options: CodecOptions): Codec {
  const { values, serialize = String } = options
  const isList: boolean = Array.isArray(fallback) && !options.parse
  const parse = options.parse ?? (isList ? String : parsers[typeof fallback])
  if (!parse)
    throw new TypeError(
      `useQueryState("${name}") needs a parse option: its default is no string, number, boolean or list.`,
    )

  const isAllowed = (value: unknown): boolean =>
    value !== undefined && !Number.isNaN(value) && (!values || values.includes(value))

  function toTexts(value: unknown): string[] {
    if (value == null) return []
    return isList ? (value as unknown[]).map(String) : [serialize(value)]
  }

  return {
    decode(texts) {
      if (!texts.length) return fallback
      if (isList) {
        const items = texts.filter(Boolean)
        return items.every(isAllowed) ? items : fallback
      }
      try {
        const value = parse(texts[0]!)
        return isAllowed(value) ? value : fallback
      } catch {
        return fallback
      }
    },
    encode(value) {
      const texts = toTexts(value)
      if (value == null || JSON.stringify(texts) === JSON.stringify(toTexts(fallback))) return []
      // An empty list needs a mark of its own where the default is not empty.
      return texts.length ? texts : ['']
    },
  }
}
