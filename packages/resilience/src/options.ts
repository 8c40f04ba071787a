/** Throws for the first of the named options that `isValid` refuses. */
export function check<T>(
  options: Record<string, T>,
  expected: string,
  isValid: (value: T) => boolean,
): void {
  for (const name in options) {
    const value = options[name] as T
    if (!isValid(value)) throw new RangeError(`${name} must be ${expected}, not ${String(value)}`)
  }
}

/** Durations and amounts. */
export function checkNumber(options: Record<string, number>): void {
  check(options, 'a number from 0', (value) => typeof value === 'number' && value >= 0)
}

/** Whole numbers from 1. `Infinity` stands for no limit. */
export function checkCount(options: Record<string, number>): void {
  check(options, 'an integer from 1', (value) => Math.floor(value) === value && value >= 1)
}

export function checkPositive(options: Record<string, number>): void {
  check(options, 'a finite number above 0', (value) => Number.isFinite(value) && value > 0)
}

export function checkShare(options: Record<string, number>): void {
  check(
    options,
    'above 0 and at most 1',
    (value) => Number.isFinite(value) && value > 0 && value <= 1,
  )
}
