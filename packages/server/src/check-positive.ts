/** Throws unless the option is a whole number from 1 to `max`. */
export function checkPositive(name: string, value: number, max = Number.MAX_SAFE_INTEGER): void {
  if (Number.isInteger(value) && value >= 1 && value <= max) return
  const given = typeof value === 'number' ? value : `a value of type ${typeof value}`
  throw new RangeError(`${name} must be a whole number from 1 to ${max}, not ${given}.`)
}

/** The longest wait, in ms, that a timer and Postgres take. */
export const longestTimeout = 2 ** 31 - 1
