export interface Point {
  time: number
  /** Missing where there were no calls, which leaves a gap. */
  value: number | undefined
}

export interface Period {
  from: number
  to: number
}

/** The least of 1, 2, 5, 10, 20 and so on that is not below the value. */
export function roundUp(value: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(value, 1)))
  return magnitude * ([1, 2, 5].find((step) => step * magnitude >= value) ?? 10)
}

/** A line and a dot for each point, as SVG paths in a box of 100 by 100. */
export function trace(
  points: Point[],
  { from, to }: Period,
  top: number,
): Record<'line' | 'dots', string> {
  let line = ''
  let dots = ''
  let isJoined = false
  for (const { time, value } of points) {
    if (value === undefined || time < from) {
      isJoined = false
      continue
    }
    const at = `${((time - from) / (to - from)) * 100} ${100 - (value / top) * 100}`
    line += `${isJoined ? 'L' : 'M'}${at}`
    dots += `M${at}h0`
    isJoined = true
  }
  return { line, dots }
}
