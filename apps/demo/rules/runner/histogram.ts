/** How many values fall into each of `count` bars that are `step` wide, from 0. */
export function histogram(values: number[], step: number, count: number): number[] {
  return Array.from(
    { length: count },
    (_, bar) => values.filter((value) => Math.floor(value / step) === bar).length,
  )
}
