import type { Progress } from '../options.ts'

export function progress(loaded: number, total?: number): Progress {
  // A compressed answer declares fewer bytes than it delivers.
  return total && loaded <= total
    ? { loaded, total, percent: Math.floor((loaded / total) * 100) }
    : { loaded }
}
