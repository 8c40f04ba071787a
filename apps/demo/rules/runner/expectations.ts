/** What a check wants, where one exact value will not do. */
export class Expectation {
  readonly text: string
  readonly isMet: (observed: unknown) => boolean

  constructor(text: string, isMet: (observed: unknown) => boolean) {
    this.text = text
    this.isMet = isMet
  }
}

function forNumber(text: string, isMet: (observed: number) => boolean): Expectation {
  return new Expectation(text, (observed) => typeof observed === 'number' && isMet(observed))
}

export const atLeast = (least: number): Expectation => forNumber(`≥ ${least}`, (n) => n >= least)
export const atMost = (most: number): Expectation => forNumber(`≤ ${most}`, (n) => n <= most)
export const between = (least: number, most: number): Expectation =>
  forNumber(`${least} to ${most}`, (n) => n >= least && n <= most)

export function containing(part: string): Expectation {
  const isMet = (observed: unknown): boolean =>
    (typeof observed === 'string' || Array.isArray(observed)) && observed.includes(part)
  return new Expectation(`has “${part}”`, isMet)
}

export function matching(pattern: RegExp, text = `matches ${pattern}`): Expectation {
  return new Expectation(text, (observed) => typeof observed === 'string' && pattern.test(observed))
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Compares plain data in depth. An expectation may stand at any place in `expected`. */
export function meets(observed: unknown, expected: unknown): boolean {
  if (expected instanceof Expectation) return expected.isMet(observed)
  if (!isObject(observed) || !isObject(expected)) return observed === expected
  if (Object.getPrototypeOf(observed) !== Object.getPrototypeOf(expected)) return false
  if (expected instanceof Date) return Number(observed) === Number(expected)
  if (!Array.isArray(expected) && Object.getPrototypeOf(expected) !== Object.prototype)
    return observed === expected
  const keys = new Set([...Reflect.ownKeys(observed), ...Reflect.ownKeys(expected)] as string[])
  return [...keys].every((key) => meets(observed[key], expected[key]))
}

/** A value as the report prints it. */
export function describe(value: unknown, isNested = false): string {
  if (value instanceof Expectation) return value.text
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
  if (typeof value === 'boolean' && !isNested) return value ? 'yes' : 'no'
  if (typeof value === 'number') return String(Number(value.toFixed(3)))
  if (value === undefined || value === null) return 'none'
  if (value === '') return '“”'
  if (!isObject(value)) return (value as string | boolean).toString()
  const isList = Array.isArray(value)
  const parts = Object.entries(value).map(
    ([key, item]) => (isList ? '' : `${key}: `) + describe(item, true),
  )
  if (!isNested) return parts.join(', ') || 'none'
  return isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`
}
