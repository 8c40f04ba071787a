import { hasNodeEnv } from './environment.ts'
import type { SharedOptions } from './exchange.ts'
import { isString } from './shape.ts'

declare const process: { env: { NODE_ENV?: string } }

/** Every integer of 15 digits is safe. */
const longDigitRun = /\d{16}/
/** No pattern for a whole string, because one with millions of escapes would overflow the stack. */
const escapeQuoteOrNumber = /\\.|"|-?\d[\d.eE+-]*/g

const isBigInteger = (token: string): boolean =>
  /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))

/** Starts a string that stands in for a number. It is random, so that no real string has it. */
const newMark = (): string => `bigint${Math.random().toString(36).slice(2)}:`

function quoteBigIntegers(json: string, mark = ''): string {
  if (!longDigitRun.test(json)) return json
  let quoted = ''
  let copied = 0
  let isInString = false
  for (const { 0: token, index } of json.matchAll(escapeQuoteOrNumber)) {
    if (token === '"') isInString = !isInString
    if (isInString || !isBigInteger(token)) continue
    quoted += `${json.slice(copied, index)}"${mark}${token}"`
    copied = index + token.length
  }
  return quoted + json.slice(copied)
}

/** `JSON.parse`, which can keep integers beyond the safe range exact. */
export function parseJson(json: string, bigIntegers: SharedOptions['bigIntegers']): unknown {
  // First as it is, because quoting could mend broken JSON.
  const rounded: unknown = JSON.parse(json)
  if (!bigIntegers) {
    if (
      longDigitRun.test(json) &&
      hasNodeEnv() &&
      process.env.NODE_ENV !== 'production' &&
      quoteBigIntegers(json) !== json
    ) {
      console.warn(
        '[seawall] An integer in an answer may be rounded. Set `bigIntegers` to keep it.',
      )
    }
    return rounded
  }

  const mark = bigIntegers === 'bigint' ? newMark() : ''
  const quoted = quoteBigIntegers(json, mark)
  if (quoted === json) return rounded
  if (bigIntegers === 'string') return JSON.parse(quoted)
  return JSON.parse(quoted, (_, value: unknown) =>
    isString(value) && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  )
}

/** `JSON.stringify`, which writes a BigInt as a number. */
export function stringifyWithBigInts(data: unknown): string | undefined {
  const mark = newMark()
  const json = JSON.stringify(data, (_, value: unknown) =>
    typeof value === 'bigint' ? `${mark}${value}` : value,
  )
  return json?.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
}
