/** Bytes sent so far. `loaded` never exceeds `total`. */
export interface Progress {
  loaded: number
  total: number
  /** A whole number from 0 to 100, rounded down. */
  percent: number
}

export function toProgress(sent: number, total: number): Progress {
  const loaded = Math.min(sent || 0, total)
  return { loaded, total, percent: total ? Math.floor((loaded * 100) / total) : 0 }
}
